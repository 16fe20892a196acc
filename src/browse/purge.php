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

use WP_Post;

use function Flyleaf\Book\field_for_meta_key;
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
 * A post gained or lost a term.
 *
 * @param mixed $post_id The post.
 */
function purge_for_post( mixed $post_id ): void {
	if ( is_post_publicly_viewable( (int) $post_id ) && is_review( (int) $post_id ) ) {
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
 * Some post meta was added, changed or deleted.
 *
 * @param mixed $meta_id  Its id or ids.
 * @param mixed $post_id  Its post, or nothing if it was deleted from every post.
 * @param mixed $meta_key Its key.
 */
function purge_for_meta( mixed $meta_id, mixed $post_id, mixed $meta_key ): void {
	if ( field_for_meta_key( $meta_key ) && ( ! $post_id || is_post_publicly_viewable( (int) $post_id ) ) ) {
		schedule_purge();
	}
}

/**
 * Starts the list again when a template changes, since the block may have been taken out.
 *
 * @param mixed $post_id The post that changed.
 * @param mixed $post    The post.
 */
function reset_pages( mixed $post_id, mixed $post = null ): void {
	if ( $post instanceof WP_Post && in_array( $post->post_type, array( 'wp_template', 'wp_template_part' ), true ) && in_array( WHOLE_SITE, noted_pages(), true ) ) {
		purge_pages();
		delete_option( PAGES_OPTION );
	}
}
