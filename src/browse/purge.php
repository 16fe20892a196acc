<?php
/**
 * Tells page caches to purge the pages that show an index or statistics when a review changes.
 *
 * A cache purges the post, its archives and the home page. It cannot know that another page counts every review.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Browse;

use Flyleaf\Book\Change;
use WP_Post;

use function Flyleaf\Book\is_public_review_save;
use function Flyleaf\Book\is_review;
use function Flyleaf\Book\Names\field_of;

/**
 * The option that lists the posts and pages that show one of the blocks. They are recorded as they render, because a block
 * may come from a pattern, a template or a part.
 */
const PAGES_OPTION = 'flyleaf_browse_pages';

/**
 * In that list, this means every page: a block is on an archive, or on too many posts.
 */
const WHOLE_SITE = 0;

const MAX_PAGES = 20;

/**
 * Records the page on which a block has rendered for a visitor.
 *
 * @param string $html The block, passed on.
 */
function record_page( string $html ): string {
	if ( ! did_action( 'template_redirect' ) || is_preview() || is_feed() ) {
		return $html;
	}

	$pages = recorded_pages();
	$page  = is_singular() ? get_queried_object_id() : WHOLE_SITE;
	if ( ! array_intersect( array( $page, WHOLE_SITE ), $pages ) ) {
		update_option( PAGES_OPTION, count( $pages ) < MAX_PAGES ? array( ...$pages, $page ) : array( WHOLE_SITE ), false );
	}

	return $html;
}

/**
 * Returns the recorded pages.
 *
 * @return int[]
 */
function recorded_pages(): array {
	return wp_parse_id_list( get_option( PAGES_OPTION, array() ) );
}

/**
 * Purges the recorded pages.
 */
function purge_pages(): void {
	// First, or the next visitor could cache the old figures again.
	clear_cache();

	$pages = recorded_pages();
	foreach ( array_filter( $pages ) as $post_id ) {
		// Most caches purge a post's page on this.
		clean_post_cache( $post_id );

		/**
		 * Fires when a page that shows an index or statistics is out of date.
		 *
		 * @param int $post_id The page.
		 */
		do_action( 'flyleaf_purge_page', $post_id );
	}

	if ( in_array( WHOLE_SITE, $pages, true ) ) {
		/**
		 * Fires when a template that shows an index or statistics is out of date, and with it any page.
		 */
		do_action( 'flyleaf_purge_site' );
	}
}

/**
 * Purges once, when the request has made all its changes. Caches finish their own work at priority 10.
 */
function schedule_purge(): void {
	add_action( 'shutdown', __NAMESPACE__ . '\purge_pages', 5 );
}

/**
 * Schedules a purge when a public review's fields or terms change, or a genre or a name does. A name's term only follows a field.
 */
function purge_for_change( Change $change ): void {
	$ids = $change->post_ids;

	$should_purge = match ( $change->kind ) {
		Change::FIELD      => 1 !== count( $ids ) || is_post_publicly_viewable( $ids[0] ),
		Change::POST_TERMS => ! field_of( $change->taxonomy ) && is_post_publicly_viewable( $ids[0] ) && is_review( $ids[0] ),
		Change::TERM       => 'post_tag' !== $change->taxonomy,
		// A new comment counts as a change to its post, so saves are left to purge_for_status().
		default            => false,
	};

	if ( $should_purge ) {
		schedule_purge();
	}
}

/**
 * Schedules a purge when a public review is saved, published or unpublished.
 */
function purge_for_status( string $status, string $previous, WP_Post $post ): void {
	if ( is_public_review_save( $status, $previous, $post ) ) {
		schedule_purge();
	}
}

/**
 * Resets the list when a template changes, since the block may have been taken out.
 */
function reset_pages( Change $change ): void {
	if ( in_array( $change->post_type, array( 'wp_template', 'wp_template_part' ), true ) && in_array( WHOLE_SITE, recorded_pages(), true ) ) {
		purge_pages();
		delete_option( PAGES_OPTION );
	}
}
