<?php
/**
 * Has page caches drop the pages that show an index or statistics when a review changes.
 *
 * A cache purges the post, its archives and the home page. It cannot know that another page counts every review.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Browse;

use Flyleaf\Book\Change;
use WP_Post;

use function Flyleaf\Book\is_review;

/**
 * The option that lists the posts and pages on which a block was seen. They are noted as they render, because a block
 * may come from a pattern, a template or a part.
 */
const PAGES_OPTION = 'flyleaf_browse_pages';

/**
 * Stands in that list for every page: a block was seen on an archive, or on too many posts.
 */
const WHOLE_SITE = 0;

const MOST_PAGES = 20;

/**
 * Notes the page on which a block has rendered for a visitor.
 *
 * @param string $html The block, passed on.
 */
function note_page( string $html ): string {
	if ( ! did_action( 'template_redirect' ) || is_preview() || is_feed() ) {
		return $html;
	}

	$pages = noted_pages();
	$page  = is_singular() ? get_queried_object_id() : WHOLE_SITE;
	if ( ! array_intersect( array( $page, WHOLE_SITE ), $pages ) ) {
		update_option( PAGES_OPTION, count( $pages ) < MOST_PAGES ? array( ...$pages, $page ) : array( WHOLE_SITE ), false );
	}

	return $html;
}

/**
 * The pages noted so far.
 *
 * @return int[]
 */
function noted_pages(): array {
	return wp_parse_id_list( get_option( PAGES_OPTION, array() ) );
}

/**
 * Purges them.
 */
function purge_pages(): void {
	// First, or the next visitor could put the old figures back.
	forget();

	$pages = noted_pages();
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
 * Schedules a purge when a public review's fields or terms change, or a genre does.
 *
 * @param Change $change The change.
 */
function purge_for_change( Change $change ): void {
	$ids = $change->post_ids;

	$should_purge = match ( $change->kind ) {
		Change::FIELD      => 1 !== count( $ids ) || is_post_publicly_viewable( $ids[0] ),
		Change::POST_TERMS => is_post_publicly_viewable( $ids[0] ) && is_review( $ids[0] ),
		Change::TERM       => 'category' === $change->taxonomy,
		// A new comment counts as a change to its post, so saves are left to purge_for_status().
		default            => false,
	};

	if ( $should_purge ) {
		schedule_purge();
	}
}

/**
 * A post was saved. Drafts and comments purge nothing.
 *
 * @param string  $status   Its status.
 * @param string  $previous Its status before.
 * @param WP_Post $post     The post.
 */
function purge_for_status( string $status, string $previous, WP_Post $post ): void {
	if ( ( is_post_status_viewable( $status ) || is_post_status_viewable( $previous ) ) && is_review( $post->ID ) ) {
		schedule_purge();
	}
}

/**
 * Starts the list again when a template changes, since the block may have been taken out.
 *
 * @param Change $change The change.
 */
function reset_pages( Change $change ): void {
	if ( in_array( $change->post_type, array( 'wp_template', 'wp_template_part' ), true ) && in_array( WHOLE_SITE, noted_pages(), true ) ) {
		purge_pages();
		delete_option( PAGES_OPTION );
	}
}
