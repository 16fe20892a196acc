<?php
/**
 * Version 1.0 had no reading status, and imported the shelf for abandoned books as a tag. This gives those reviews the
 * status, once, in batches that can stop at any point.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Import\Migration;

use Flyleaf\Book\Field;
use Flyleaf\Shared\Database_Error;

use function Flyleaf\Book\is_review;
use function Flyleaf\Shared\check_queries;
use function Flyleaf\Shared\is_active_theme;
use function Flyleaf\Shared\prime_posts;
use function Flyleaf\Shared\run_locked;
use function Flyleaf\Shared\select_rows;
use function Flyleaf\Shared\select_value;
use function Flyleaf\Shared\Text\plain_text;
use function Flyleaf\Shared\uncached_option;
use function Flyleaf\Shared\use_primary_database;

use const Flyleaf\Book\IMPORT_META;

const EVENT = 'flyleaf_migrate_statuses';

/**
 * Holds `cursor`, the last post done, and `last`, the newest post when the migration began. Then it holds DONE for good,
 * even under another theme, so that a status that the owner has cleared never comes back.
 */
const STATE_OPTION = 'flyleaf_status_migration';

const DONE = 'done';

const STATUS = 'did-not-finish';

const BATCH_SIZE = 50;

/**
 * Does a little of the work in a request, so that no site depends on WP-Cron.
 */
function migrate_briefly(): void {
	migrate( 0.25 );
}

/**
 * Works for as long as a WP-Cron request safely can.
 */
function migrate_in_background(): void {
	migrate( 20 );
}

/**
 * Works until it is done or the time is up, and leaves the rest to WP-Cron and later requests.
 *
 * @param float $seconds How long; 0 is one post.
 */
function migrate( float $seconds ): void {
	if ( DONE === get_option( STATE_OPTION ) || wp_installing() || ! is_active_theme() ) {
		return;
	}

	try {
		$is_done = run_locked( EVENT, MINUTE_IN_SECONDS, fn() => migrate_until( microtime( true ) + $seconds ) );
	} catch ( Database_Error ) {
		// The next request goes on from the last post that was done.
		return;
	}

	if ( ! $is_done ) {
		wp_schedule_single_event( time(), EVENT );
	}
}

/**
 * Does the work of migrate(). The caller holds the lock.
 *
 * @return bool Whether it is done.
 */
function migrate_until( float $deadline ): bool {
	use_primary_database();
	$state = read_state();
	if ( null === $state ) {
		return true;
	}

	$tags = abandoned_tags();
	do {
		$posts = next_posts( $tags, $state['cursor'], $state['last'] );
		foreach ( $posts as $post_id => $has_exact_tag ) {
			prime_posts( array( $post_id ) );
			check_queries( fn() => migrate_post( $post_id, $has_exact_tag ) );
			$state['cursor'] = $post_id;
			check_queries( fn() => update_option( STATE_OPTION, $state, true ) );

			if ( microtime( true ) > $deadline ) {
				return false;
			}
		}
	} while ( $posts );

	check_queries( fn() => update_option( STATE_OPTION, DONE, true ) );
	wp_clear_scheduled_hook( EVENT );
	if ( $state['cursor'] ) {
		/** Any list of reviews may show the status. This action is documented in src/browse/pages.php. */
		do_action( 'flyleaf_purge_site' );
	}

	return true;
}

/**
 * Reads the progress, which another process may have changed since this request read its options.
 *
 * @return array{cursor: int, last: int}|null Null when it is done.
 */
function read_state(): ?array {
	global $wpdb;

	$state = maybe_unserialize( uncached_option( STATE_OPTION ) );

	return DONE === $state ? null : array(
		'cursor' => (int) ( $state['cursor'] ?? 0 ),
		'last'   => (int) ( $state['last'] ?? select_value( "SELECT MAX( ID ) FROM $wpdb->posts" ) ),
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
 * The next posts that have one of the tags, of any post status.
 *
 * @param array<int, bool> $tags From abandoned_tags().
 * @return array<int, bool> By post ID, in order: whether it has the exact tag.
 */
function next_posts( array $tags, int $after, int $last ): array {
	global $wpdb;

	$is_in = fn( array $some ): string => 'term_taxonomy_id IN ( ' . implode( ',', array( 0, ...array_keys( $some ) ) ) . ' )';
	$rows  = select_rows(
		"SELECT ID, MAX( {$is_in( array_filter( $tags ) )} ) AS is_exact FROM $wpdb->term_relationships JOIN $wpdb->posts ON ID = object_id
		WHERE {$is_in( $tags )} AND post_type = 'post' AND ID > $after AND ID <= $last GROUP BY ID ORDER BY ID LIMIT " . BATCH_SIZE
	);

	return array_map( 'boolval', array_column( $rows, 'is_exact', 'ID' ) );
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
