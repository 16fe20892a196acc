<?php
/**
 * Asks `flyleaf_can_see_fields` about each review, and stores its verdicts, as it takes only one post at a time.
 *
 * Visitors who are not logged in share one set, and each member has their own. A verdict is the review's stamp, made
 * negative if it is hidden. So it lapses when the post changes. It also lapses daily, or hourly for a member.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Access;

use stdClass;

use function Flyleaf\Book\is_restricted;
use function Flyleaf\Book\is_restricted_to_visitors;
use function Flyleaf\Book\Table\book_rows;
use function Flyleaf\Shared\map_posts;
use function Flyleaf\Shared\published_sql;

/**
 * How long a request may spend on checks. The reviews that it does not reach stay hidden until a later one does.
 */
const CHECK_SECONDS = 8;

/**
 * How many posts are loaded at a time, with all their meta.
 */
const CHECKED_AT_ONCE = 200;

/**
 * Checks the reviews whose verdict is missing or out of date, newest first.
 *
 * @return array{int[], bool} The hidden reviews, and whether the time was enough.
 */
function update_verdicts(): array {
	list( $user, $rules ) = audience();

	$stamps = with_expiry( review_stamps(), DAY_IN_SECONDS );
	// A member sees at least what everyone does.
	if ( $user ) {
		$stamps = with_expiry( array_diff_assoc( $stamps, read_verdicts( 0, rules_version() ) ), HOUR_IN_SECONDS );
	}

	$verdicts = array_intersect_key( read_verdicts( $user, $rules ), $stamps );
	$due      = array_keys( array_diff_assoc( $stamps, array_map( 'abs', $verdicts ) ) );
	$chunks   = array_chunk( $due, CHECKED_AT_ONCE );
	$deadline = microtime( true ) + CHECK_SECONDS;
	while ( $chunks && microtime( true ) < $deadline ) {
		foreach ( check_reviews( array_pop( $chunks ) ) as $id => $is_hidden ) {
			$verdicts[ $id ] = $is_hidden ? -$stamps[ $id ] : $stamps[ $id ];
		}
	}
	if ( $due ) {
		set_transient( "flyleaf_verdicts_$user", $rules . wp_json_encode( $verdicts ), 2 * DAY_IN_SECONDS );
	}

	return array( array_keys( array_diff_assoc( $stamps, $verdicts ) ), ! $chunks );
}

/**
 * The stored verdicts, unless they were reached by other rules.
 *
 * @param int $user A member, or 0.
 * @return array<int, int> By post ID.
 */
function read_verdicts( int $user, string $rules ): array {
	$stored = (string) get_transient( "flyleaf_verdicts_$user" );
	$json   = str_starts_with( $stored, $rules ) ? substr( $stored, strlen( $rules ) ) : '';

	return (array) json_decode( $json, true );
}

/**
 * The stamp of each published review.
 *
 * @return array<int, int> By post ID, oldest first.
 */
function review_stamps(): array {
	$stamps = array();
	foreach ( book_rows( '', published_sql(), array( 'status', 'stamp' ) ) as $rows ) {
		$reviews = array_filter( $rows, fn( stdClass $row ) => null !== $row->status );
		$stamps += array_map( fn( stdClass $row ) => (int) $row->stamp, $reviews );
	}
	ksort( $stamps );

	return $stamps;
}

/**
 * Makes stamps change once in each period too. Each does so at its own time, which spreads the checks.
 *
 * @param array<int, int> $stamps By post ID.
 * @return array<int, int>
 */
function with_expiry( array $stamps, int $seconds ): array {
	$now = time();
	foreach ( $stamps as $id => $stamp ) {
		$stamps[ $id ] = $stamp + intdiv( $now + crc32( (string) $id ) % $seconds, $seconds );
	}

	return $stamps;
}

/**
 * Checks some reviews, without keeping them in memory.
 *
 * @param int[] $ids The reviews.
 * @return array<int, bool> Whether each is hidden.
 */
function check_reviews( array $ids ): array {
	return record_inputs( fn() => map_posts( $ids, is_hidden_review( ... ) ) );
}

/**
 * Whether a plugin hides a review from the current visitor now.
 */
function is_hidden_review( int $post_id ): bool {
	// All who are not logged in share the verdict, so one visitor's cookies must not count.
	$is_restricted = is_user_logged_in() ? is_restricted( $post_id ) : is_restricted_to_visitors( $post_id );

	return $is_restricted && ! current_user_can( 'edit_post', $post_id );
}
