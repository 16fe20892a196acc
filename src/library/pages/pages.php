<?php
/**
 * Makes the Index, Year and About pages from their patterns.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Library\Pages;

use WP_Block_Patterns_Registry;
use WP_Error;
use WP_Post;

use function Flyleaf\Book\reads_sql;
use function Flyleaf\Book\split_dates;
use function Flyleaf\Shared\published_sql;

/**
 * Post meta: which page this is, so that it is recognised whatever the owner makes of it.
 */
const PAGE_META = '_flyleaf_page';

/**
 * What to make, by name. `content` is a regular expression that finds such a page made by hand, as `slugs` do.
 *
 * @return array<string, array{title: string, status: string, marker: string, content: string, slugs: string[]}>
 */
function page_plans( int $year ): array {
	$about = _x( 'About', 'page title', 'flyleaf' );

	return array(
		'index' => array(
			'title'   => _x( 'Index', 'page title', 'flyleaf' ),
			'status'  => 'publish',
			'marker'  => 'index',
			'content' => '~<!-- wp:flyleaf/review-index |"flyleaf\\\\?/page-index"~',
			'slugs'   => array(),
		),
		'year'  => array(
			/* translators: %d: A year. */
			'title'   => sprintf( __( '%d in books', 'flyleaf' ), $year ),
			'status'  => 'publish',
			'marker'  => "year-$year",
			'content' => "~<!-- wp:flyleaf/reading-statistics [^>]*\"year\":\"?(?:$year|current)|\"flyleaf\\\\?/page-year-in-books\"~",
			'slugs'   => array(),
		),
		// Its words are only an example, so the owner publishes it.
		'about' => array(
			'title'   => $about,
			'status'  => 'draft',
			'marker'  => 'about',
			'content' => '~"flyleaf\\\\?/page-about"~',
			'slugs'   => array( 'about', 'about-me', 'about-us', sanitize_title( $about ) ),
		),
	);
}

/**
 * The latest year, up to this one, in which a published book was read. An old export would leave this year's page empty.
 */
function latest_reading_year(): int {
	global $wpdb;

	$now = (int) wp_date( 'Y' );
	// phpcs:ignore WordPress.DB -- Only constants.
	$dates = split_dates( implode( ',', $wpdb->get_col( reads_sql( null, published_sql() ), 1 ) ) );
	$years = array_filter( array_map( 'intval', $dates ), fn( int $year ) => $year <= $now );

	return $years ? max( $years ) : $now;
}

/**
 * The page that the site already has for a plan. A published one comes first.
 *
 * @param array{marker: string, content: string, slugs: string[]} $plan From page_plans().
 */
function find_page( array $plan ): ?WP_Post {
	global $wpdb;

	// phpcs:disable WordPress.DB -- WP_Query would load every page.
	$pages = $wpdb->get_results(
		"SELECT ID, post_name, post_title, CASE WHEN post_content LIKE '%wp:flyleaf/%' OR post_content LIKE '%wp:pattern%' THEN post_content ELSE '' END AS blocks, marker.meta_value AS marker
		FROM $wpdb->posts LEFT JOIN $wpdb->postmeta marker ON marker.post_id = ID AND marker.meta_key = '" . PAGE_META . "'
		WHERE post_type = 'page' AND post_status NOT IN ( 'trash', 'auto-draft' ) ORDER BY post_status = 'publish' DESC, ID"
	);
	// phpcs:enable

	foreach ( (array) $pages as $page ) {
		$is_named = array_intersect( $plan['slugs'], array( $page->post_name, sanitize_title( $page->post_title ) ) );
		if ( $is_named || $plan['marker'] === $page->marker || preg_match( $plan['content'], $page->blocks ) ) {
			return get_post( (int) $page->ID );
		}
	}

	return null;
}

/**
 * Creates the pages that the site lacks.
 *
 * @return int[]|WP_Error Their IDs.
 */
function create_pages(): array|WP_Error {
	$year    = latest_reading_year();
	$created = array();

	foreach ( page_plans( $year ) as $name => $plan ) {
		if ( find_page( $plan ) ) {
			continue;
		}

		$content = 'year' === $name ? year_content( $year ) : pattern_content( "page-$name" );
		if ( '' === $content ) {
			return new WP_Error( 'flyleaf_pattern_missing', __( 'A plugin has removed the pattern that this page is made from.', 'flyleaf' ), array( 'status' => 500 ) );
		}

		$page = array(
			'post_type'    => 'page',
			'post_title'   => wp_slash( $plan['title'] ),
			'post_status'  => $plan['status'],
			'post_content' => wp_slash( $content ),
			'meta_input'   => array( PAGE_META => $plan['marker'] ),
		);
		$id   = wp_insert_post( $page, true );
		if ( $id instanceof WP_Error ) {
			return $id;
		}
		$created[] = $id;
	}

	return $created;
}

/**
 * A pattern's markup, or '' if it is not registered.
 */
function pattern_content( string $slug ): string {
	return trim( WP_Block_Patterns_Registry::get_instance()->get_registered( "flyleaf/$slug" )['content'] ?? '' );
}

/**
 * The Year pattern for a year, without its opening line, which speaks in the owner's name.
 */
function year_content( int $year ): string {
	$blocks = parse_blocks( str_replace( (string) wp_date( 'Y' ), (string) $year, pattern_content( 'page-year-in-books' ) ) );

	if ( 'core/paragraph' === ( $blocks[0]['innerBlocks'][0]['blockName'] ?? null ) ) {
		array_shift( $blocks[0]['innerBlocks'] );
		array_splice( $blocks[0]['innerContent'], (int) array_search( null, $blocks[0]['innerContent'], true ), 1 );
	}

	return serialize_blocks( $blocks );
}
