<?php
/**
 * Lists the Index, Year and About pages, and makes those that are missing from their patterns.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Library\Pages;

use WP_Error;
use WP_Post;

use function Flyleaf\Book\Table\book_rows;
use function Flyleaf\Query\is_public_sql;
use function Flyleaf\Shared\check_queries;
use function Flyleaf\Shared\published_sql;
use function Flyleaf\Shared\register_endpoint;
use function Flyleaf\Shared\run_locked;
use function Flyleaf\Shared\select_rows;
use function Flyleaf\Shared\Text\plain_text;

/**
 * Post meta: which page this is, so that it is recognised whatever the owner makes of it.
 */
const PAGE_META = '_flyleaf_page';

/**
 * Registers `GET` and `POST flyleaf/v1/pages`.
 */
function register_pages_route(): void {
	register_endpoint( 'GET', '/pages', can_add_pages( ... ), list_pages( ... ) );
	register_endpoint( 'POST', '/pages', can_add_pages( ... ), add_pages( ... ) );
}

/**
 * The list names other people's drafts too.
 */
function can_add_pages(): bool {
	return current_user_can( 'publish_pages' ) && current_user_can( 'edit_others_pages' );
}

/**
 * What to make, by name. `content` is a regular expression that finds such a page made by hand, as `slugs` do.
 *
 * @return array<string, array{title: string, marker: string, content: string, slugs: string[]}>
 */
function page_plans( int $year ): array {
	$about = _x( 'About', 'page title', 'flyleaf' );

	return array(
		'index' => array(
			'title'   => _x( 'Index', 'page title', 'flyleaf' ),
			'marker'  => 'index',
			'content' => '~<!-- wp:flyleaf/review-index |"flyleaf\\\\?/page-index"~',
			'slugs'   => array(),
		),
		'year'  => array(
			/* translators: %d: A year. */
			'title'   => sprintf( __( '%d in books', 'flyleaf' ), $year ),
			'marker'  => "year-$year",
			'content' => "~<!-- wp:flyleaf/reading-statistics [^>]*\"year\":\"?(?:$year|current)|\"flyleaf\\\\?/page-year-in-books\"~",
			'slugs'   => array(),
		),
		'about' => array(
			'title'   => $about,
			'marker'  => 'about',
			'content' => '~"flyleaf\\\\?/page-about"~',
			'slugs'   => array( 'about', 'about-me', 'about-us', sanitize_title( $about ) ),
		),
	);
}

/**
 * The latest year, up to this one, in which a book was read. An old export would leave this year's page empty.
 */
function latest_reading_year(): int {
	$now = (int) wp_date( 'Y' );

	// Drafts decide only if nothing is published, as after an import that made drafts.
	foreach ( array( published_sql(), "post_status IN ( 'draft', 'pending' )" ) as $condition ) {
		$years = array();
		foreach ( book_rows( '', "$condition AND " . is_public_sql(), array( 'dates_read' ) ) as $rows ) {
			preg_match_all( '/,(\d{4})/', implode( array_column( $rows, 'dates_read' ) ), $found );
			array_push( $years, ...array_filter( array_map( 'intval', array_unique( $found[1] ) ), fn( int $year ) => $year <= $now ) );
		}
		if ( $years ) {
			return max( $years );
		}
	}

	return $now;
}

/**
 * The page that the site already has for a plan. A published one comes first.
 *
 * @param array{marker: string, content: string, slugs: string[]} $plan From page_plans().
 */
function find_page( array $plan ): ?WP_Post {
	global $wpdb;

	// WP_Query would load every page.
	$pages = select_rows(
		"SELECT ID, post_name, post_title, CASE WHEN post_content LIKE '%wp:flyleaf/%' OR post_content LIKE '%wp:pattern%' THEN post_content ELSE '' END AS blocks, marker.meta_value AS marker
		FROM $wpdb->posts LEFT JOIN $wpdb->postmeta marker ON marker.post_id = ID AND marker.meta_key = '" . PAGE_META . "'
		WHERE post_type = 'page' AND post_status NOT IN ( 'trash', 'auto-draft' ) ORDER BY post_status = 'publish' DESC, ID"
	);

	foreach ( $pages as $page ) {
		$is_named = array_intersect( $plan['slugs'], array( $page->post_name, sanitize_title( $page->post_title ) ) );
		if ( $is_named || $plan['marker'] === $page->marker || preg_match( $plan['content'], $page->blocks ) ) {
			return check_queries( fn() => get_post( (int) $page->ID ) );
		}
	}

	return null;
}

/**
 * Creates the pages that the site lacks, and links to them from the menu. Those that it has are left alone.
 *
 * @return list<array<string, mixed>>|WP_Error As from list_pages().
 */
function create_pages(): array|WP_Error {
	$year    = latest_reading_year();
	$created = array();

	foreach ( page_plans( $year ) as $name => $plan ) {
		if ( find_page( $plan ) ) {
			continue;
		}

		$content = match ( $name ) {
			'year'  => year_content( $year ),
			'about' => about_content(),
			default => pattern_content( 'page-index' ),
		};
		if ( '' === $content ) {
			return new WP_Error( 'flyleaf_pattern_missing', __( 'A plugin has removed the pattern that this page is made from.', 'flyleaf' ), array( 'status' => 500 ) );
		}

		$page = array(
			'post_type'    => 'page',
			'post_title'   => wp_slash( $plan['title'] ),
			'post_status'  => 'publish',
			// A menu that lists every page then has these last, in this order.
			'menu_order'   => count( $created ) + 1,
			'post_content' => wp_slash( $content ),
			'meta_input'   => array( PAGE_META => $plan['marker'] ),
		);
		$id   = check_queries( fn() => wp_insert_post( $page, true ) );
		if ( $id instanceof WP_Error ) {
			return $id;
		}
		$created[] = get_post( $id );
	}

	foreach ( array_filter( $created ) as $page ) {
		add_to_menu( $page );
	}

	return list_pages();
}

/**
 * The three pages. One that the site lacks has the ID 0.
 *
 * @return list<array<string, mixed>>
 */
function list_pages(): array {
	$pages = array();
	foreach ( page_plans( latest_reading_year() ) as $name => $plan ) {
		$page    = find_page( $plan );
		$title   = plain_text( $page->post_title ?? '' );
		$pages[] = array(
			'name'        => $name,
			'id'          => $page->ID ?? 0,
			'title'       => '' === $title ? $plan['title'] : $title,
			'link'        => $page ? get_permalink( $page ) : '',
			'isPublished' => 'publish' === $page?->post_status,
			'isInMenu'    => $page && is_in_menu( $page ),
		);
	}

	return $pages;
}

/**
 * Creates the missing pages, one request at a time.
 *
 * @return list<array<string, mixed>>|WP_Error
 */
function add_pages(): array|WP_Error {
	$busy = __( 'The pages are being added already. Reload in a moment.', 'flyleaf' );

	return run_locked( 'flyleaf_pages', MINUTE_IN_SECONDS, fn() => create_pages() )
		?? new WP_Error( 'flyleaf_pages_busy', $busy, array( 'status' => 409 ) );
}
