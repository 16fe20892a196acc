<?php
/**
 * Version 1.0 had no reading status, and imported the shelf for abandoned books as a tag. This gives those reviews the
 * status, once.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Import\Migration;

use Flyleaf\Book\Field;
use stdClass;

use function Flyleaf\Book\is_review;
use function Flyleaf\Shared\check_queries;
use function Flyleaf\Shared\in_sql;
use function Flyleaf\Shared\prime_posts;
use function Flyleaf\Shared\select_rows;
use function Flyleaf\Shared\select_value;
use function Flyleaf\Shared\Text\plain_text;
use function Flyleaf\Shared\uncached_option;

use const Flyleaf\Book\IMPORT_META;

const JOB = 'flyleaf_migrate_statuses';

/**
 * Where release 1.1 kept its progress: `done`, or the `cursor` and `last` of an unfinished migration.
 */
const OLD_STATE_OPTION = 'flyleaf_status_migration';

const STATUS = 'did-not-finish';

/**
 * Mirrors ../read/cells/status.ts; both must pass tests/fixtures/import-rules.json.
 */
const ABANDONED = 'dnf(?:e?d|s)?|(?:did ?not|didnt|could ?not|couldnt|cant|wont|will not|never|not) ?finish(?:ed)?|unfinished|abandon(?:ed)?|dropped|stopped|quit|(?:gave|given) up|abgebrochen|abandonad[oa]s?|abandonnés?|abbandonat[oi]';

/**
 * The job's step. It does one post, so that no post is done twice and a status that the owner has cleared stays so.
 *
 * @param array{after: int, last: int, tags: array<int, bool>}|null $cursor From first_cursor() or the last step.
 * @return array{after: int, last: int, tags: array<int, bool>}|null
 */
function migrate_next_status( ?array $cursor ): ?array {
	$cursor ??= first_cursor();
	if ( ! $cursor ) {
		return null;
	}

	$post = next_tagged_post( $cursor['tags'], $cursor['after'], $cursor['last'] );
	if ( $post ) {
		$cursor['after'] = (int) $post->ID;
		prime_posts( array( $cursor['after'] ) );
		check_queries( fn() => migrate_post( $cursor['after'], (bool) $post->has_exact_tag ) );

		return $cursor;
	}

	if ( $cursor['after'] ) {
		/** Any list of reviews may show the status. This action is documented in src/browse/pages.php. */
		do_action( 'flyleaf_purge_site' );
	}

	return null;
}

/**
 * Where to start: `after` is the last post done, and `last` the newest post when the migration began.
 *
 * @return array{after: int, last: int, tags: array<int, bool>}|null Null if release 1.1 has done it all.
 */
function first_cursor(): ?array {
	global $wpdb;

	$old = maybe_unserialize( uncached_option( OLD_STATE_OPTION ) );

	return 'done' === $old ? null : array(
		'after' => (int) ( $old['cursor'] ?? 0 ),
		'last'  => (int) ( $old['last'] ?? select_value( "SELECT MAX( ID ) FROM $wpdb->posts" ) ),
		'tags'  => abandoned_tags(),
	);
}

/**
 * The tags for abandoned books. Plugins filter get_terms(), by language for one.
 *
 * @return array<int, bool> By term taxonomy ID: whether it is exactly `did-not-finish`.
 */
function abandoned_tags(): array {
	global $wpdb;

	$tags = array();
	foreach ( select_rows( "SELECT term_taxonomy_id, name, slug FROM $wpdb->terms t JOIN $wpdb->term_taxonomy tt ON tt.term_id = t.term_id WHERE taxonomy = 'post_tag'" ) as $tag ) {
		$is_exact = STATUS === $tag->slug || STATUS === $tag->name;
		if ( $is_exact || is_abandoned_shelf( plain_text( $tag->name ) ) ) {
			$tags[ (int) $tag->term_taxonomy_id ] = $is_exact;
		}
	}

	return $tags;
}

/**
 * The next post that has one of the tags, of any post status.
 *
 * @param array<int, bool> $tags From abandoned_tags().
 * @return stdClass|null Its `ID`, and `has_exact_tag`.
 */
function next_tagged_post( array $tags, int $after, int $last ): ?stdClass {
	global $wpdb;

	$any   = in_sql( 'term_taxonomy_id', array_keys( $tags ) );
	$exact = in_sql( 'term_taxonomy_id', array_keys( array_filter( $tags ) ) );

	return select_rows(
		"SELECT ID, MAX( $exact ) AS has_exact_tag
		FROM $wpdb->term_relationships JOIN $wpdb->posts ON ID = object_id
		WHERE $any AND post_type = 'post' AND ID > $after AND ID <= $last
		GROUP BY ID ORDER BY ID LIMIT 1"
	)[0] ?? null;
}

/**
 * Sets a review's status, unless it has one. A tag that was typed by hand must be exact: "abandoned" may be its subject.
 */
function migrate_post( int $post_id, bool $has_exact_tag ): void {
	// A field would turn an ordinary post into a review.
	if ( ! is_review( $post_id ) || ! ( $has_exact_tag || metadata_exists( 'post', $post_id, IMPORT_META ) ) ) {
		return;
	}

	if ( add_post_meta( $post_id, Field::META_PREFIX . 'status', STATUS, true ) ) {
		// Most page caches purge a post's page on this.
		clean_post_cache( $post_id );
	}
}

/**
 * Whether a shelf's whole name means that its books were abandoned.
 *
 * @param string $name Plain text.
 */
function is_abandoned_shelf( string $name ): bool {
	preg_match_all( '/\p{L}+/u', str_replace( array( "'", '’' ), '', $name ), $words );

	return (bool) preg_match( '/^(?:books )?(?:i )?(?:' . ABANDONED . ')(?: (?:' . ABANDONED . '|or|reading|on|for now|books?|shelf|pile))*$/iu', implode( ' ', $words[0] ) );
}
