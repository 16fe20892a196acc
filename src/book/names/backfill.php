<?php
/**
 * The job that gives every post its terms.
 *
 * The first pass follows activation or an update. WP-Cron repeats it daily, to catch fields that were written with SQL.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Names;

use Flyleaf\Shared\Database_Error;

use function Flyleaf\Shared\check_queries;
use function Flyleaf\Shared\is_active_theme;
use function Flyleaf\Shared\is_job_done;
use function Flyleaf\Shared\published_sql;
use function Flyleaf\Shared\restart_job;
use function Flyleaf\Shared\run_sql;
use function Flyleaf\Shared\select_ids;
use function Flyleaf\Shared\select_in_chunks;

const JOB = 'flyleaf_sync_names';

/**
 * `installed` while the theme has seen every change to the posts that have terms. Release 1.1 kept its progress here.
 */
const INSTALLED_OPTION = 'flyleaf_names';

const BATCH_SIZE = 25;

/**
 * Whether every post has its terms.
 */
function is_built(): bool {
	return is_job_done( JOB );
}

/**
 * Readies a site for the first pass. Updating a theme fires no hook, so each request checks.
 */
function install(): void {
	$installed = get_option( INSTALLED_OPTION );
	if ( 'installed' === $installed || wp_installing() || ! is_active_theme() ) {
		return;
	}

	try {
		if ( ! $installed ) {
			detach_all_terms();
		}
	} catch ( Database_Error ) {
		// The next request tries again.
		return;
	}

	restart_job( JOB );
	flush_rewrite_rules( false );
	// Release 1.1 repeated the job's own event.
	wp_clear_scheduled_hook( JOB );
	update_option( INSTALLED_OPTION, 'installed', true );
}

/**
 * Has install() run again, since no change is seen under another theme. The terms and their descriptions stay.
 */
function uninstall(): void {
	delete_option( INSTALLED_OPTION );
}

/**
 * Takes the terms off every post, which hides them. A review may have become private while the theme was away.
 */
function detach_all_terms(): void {
	global $wpdb;

	foreach ( TAXONOMIES as $taxonomy ) {
		$terms = "FROM $wpdb->term_taxonomy WHERE taxonomy = '$taxonomy'";
		$links = "FROM $wpdb->term_relationships WHERE term_taxonomy_id IN ( SELECT term_taxonomy_id $terms )";

		foreach ( select_in_chunks( "SELECT DISTINCT object_id $links", 'object_id' ) as $rows ) {
			$posts = wp_parse_id_list( array_column( $rows, 'object_id' ) );
			run_sql( "DELETE $links AND object_id BETWEEN %d AND %d", array( $posts[0], (int) end( $posts ) ) );
			wp_cache_delete_multiple( $posts, "{$taxonomy}_relationships" );
		}

		run_sql( "UPDATE $wpdb->term_taxonomy SET count = 0 WHERE taxonomy = '$taxonomy'" );
		foreach ( select_in_chunks( "SELECT term_id $terms", 'term_id' ) as $rows ) {
			clean_term_cache( wp_parse_id_list( array_column( $rows, 'term_id' ) ), $taxonomy );
		}
	}
}

/**
 * The job's step.
 *
 * @param int|null $after The last post done.
 */
function sync_next_posts( ?int $after ): ?int {
	global $wpdb;

	$ids = select_ids(
		"SELECT ID FROM $wpdb->posts WHERE ID > %d AND post_type = 'post' ORDER BY ID LIMIT %d",
		array( (int) $after, BATCH_SIZE )
	);
	sync_posts( $ids );
	if ( count( $ids ) === BATCH_SIZE ) {
		return max( $ids );
	}

	repair_counts();
	tidy_unused_terms();

	return null;
}

/**
 * Tidies the terms that have no posts. Any beyond the limit are hidden already, and go in the next pass.
 */
function tidy_unused_terms(): void {
	global $wpdb;

	$taxonomies = implode( "','", TAXONOMIES );
	$unused     = select_ids(
		"SELECT term_taxonomy_id FROM $wpdb->term_taxonomy
		WHERE taxonomy IN ( '$taxonomies' ) AND count = 0 AND description = '' LIMIT 200"
	);

	Sync::queue_terms( $unused );
	Sync::run_or_throw();
}

/**
 * Syncs many posts that this request has not changed.
 *
 * @param int[] $ids The posts.
 */
function sync_posts( array $ids ): void {
	// The second run undoes the first for a post that was unpublished meanwhile.
	for ( $run = 0; $run < 2; $run++ ) {
		Sync::queue_posts( $ids );
		Sync::run_or_throw();
	}
}

/**
 * Has core count again each author, series, genre and shelf whose count is not its number of published posts.
 * Imports count once a batch, so one that is killed leaves them wrong.
 */
function repair_counts(): void {
	global $wpdb;

	$posts = "SELECT COUNT(*) FROM $wpdb->term_relationships link JOIN $wpdb->posts ON ID = object_id
		WHERE link.term_taxonomy_id = tt.term_taxonomy_id AND " . published_sql();

	foreach ( array( ...array_values( TAXONOMIES ), 'category', 'post_tag' ) as $taxonomy ) {
		$wrong = select_ids( "SELECT term_taxonomy_id FROM $wpdb->term_taxonomy tt WHERE taxonomy = %s AND count <> ( $posts )", array( $taxonomy ) );
		foreach ( array_chunk( $wrong, 200 ) as $ids ) {
			check_queries( fn() => wp_update_term_count_now( $ids, $taxonomy ) );
		}
	}
}
