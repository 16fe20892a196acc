<?php
/**
 * Records the pages that show other posts' books, and tells page caches to purge them.
 *
 * Pages are recorded as they render, because a block may come from a pattern, a template or a part.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Browse;

use WP_Block;

use function Flyleaf\Book\is_review;
use function Flyleaf\Shared\invalidate;

use const Flyleaf\Book\Table\BOOKS_CACHE;

/**
 * The option that lists the pages with an index or statistics.
 */
const PAGES_OPTION = 'flyleaf_browse_pages';

/**
 * The option that lists the pages with a Reading List. Few changes affect those, and they are often every page.
 */
const READING_LIST_PAGES_OPTION = 'flyleaf_reading_list_pages';

/**
 * Post meta: the pages with a Book block that names this review.
 */
const BOOK_PAGES_META = '_flyleaf_shown_on';

/**
 * In a list of pages, this means every page: a block is on an archive, or on too many posts.
 */
const WHOLE_SITE = 0;

const MAX_PAGES = 20;

/**
 * Records the page on which an index, statistics or a Reading List has rendered.
 *
 * @param string               $html   The block, passed on.
 * @param array<string, mixed> $parsed The parsed block.
 */
function record_page( string $html, array $parsed ): string {
	$option = 'flyleaf/reading-list' === $parsed['blockName'] ? READING_LIST_PAGES_OPTION : PAGES_OPTION;
	$pages  = with_current_page( recorded_pages( $option ) );
	if ( $pages ) {
		update_option( $option, $pages, false );
	}

	return $html;
}

/**
 * Records the page on which a Book block has rendered. Caches purge the lists of posts themselves when a review changes.
 *
 * @param string $html The block, passed on.
 */
function record_book_page( string $html, mixed $parsed, WP_Block $block ): string {
	$post_id = (int) ( $block->attributes['postId'] ?? 0 );
	$pages   = is_singular() && is_review( $post_id ) ? with_current_page( pages_showing( $post_id ) ) : null;
	if ( $pages ) {
		update_post_meta( $post_id, BOOK_PAGES_META, implode( ',', $pages ) );
	}

	return $html;
}

/**
 * Adds the page being viewed to a list.
 *
 * @param int[] $pages The list.
 * @return int[]|null Null if it is there already, or is no page that a cache would store.
 */
function with_current_page( array $pages ): ?array {
	$page = is_singular() ? get_queried_object_id() : WHOLE_SITE;
	if ( ! did_action( 'template_redirect' ) || is_preview() || is_feed() || array_intersect( array( $page, WHOLE_SITE ), $pages ) ) {
		return null;
	}

	return count( $pages ) < MAX_PAGES ? array( ...$pages, $page ) : array( WHOLE_SITE );
}

/**
 * Returns the pages that an option lists.
 *
 * @return int[]
 */
function recorded_pages( string $option = PAGES_OPTION ): array {
	return wp_parse_id_list( get_option( $option, array() ) );
}

/**
 * Returns the pages that show a review in a Book block.
 *
 * @return int[]
 */
function pages_showing( int $post_id ): array {
	return wp_parse_id_list( get_post_meta( $post_id, BOOK_PAGES_META, true ) );
}

/**
 * Purges some pages once, when the request has made all its changes. Caches finish their own work at priority 10.
 *
 * @param int[] $pages Post IDs, or WHOLE_SITE.
 */
function schedule_purge( array $pages ): void {
	static $pending = array(), $finish = null;

	$finish ??= static function () use ( &$pending ): void {
		list( $due, $pending ) = array( $pending, array() );
		purge_pages( array_map( 'intval', array_keys( $due ) ) );
	};

	if ( $pages ) {
		$pending = ( has_action( 'shutdown', $finish ) ? $pending : array() ) + array_flip( $pages );
		add_action( 'shutdown', $finish, 5 );
	}
}

/**
 * Purges some pages now.
 *
 * @param int[] $pages Post IDs, or WHOLE_SITE.
 */
function purge_pages( array $pages ): void {
	// First, or the next visitor could cache the old figures again.
	invalidate( BOOKS_CACHE );

	foreach ( array_filter( $pages ) as $post_id ) {
		// Most caches purge a post's page on this.
		clean_post_cache( $post_id );

		/**
		 * Fires when a page that shows other posts' books is out of date.
		 *
		 * @param int $post_id The page.
		 */
		do_action( 'flyleaf_purge_page', $post_id );
	}

	if ( in_array( WHOLE_SITE, $pages, true ) ) {
		/**
		 * Fires when a template that shows other posts' books is out of date, and with it any page.
		 */
		do_action( 'flyleaf_purge_site' );
	}
}
