<?php
/**
 * Adds the pages that have an index or statistics, and prints the paths to measure as JSON.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Bench;

use WP_Term;

const SAMPLE_SIZE = 10;

/**
 * The path of a page, which is added if it is missing.
 *
 * @param string $slug    Its slug.
 * @param string $content Its blocks.
 */
function page_path( string $slug, string $content ): string {
	$id = get_page_by_path( $slug )->ID ?? wp_insert_post(
		array(
			'post_type'    => 'page',
			'post_status'  => 'publish',
			'post_title'   => $slug,
			'post_content' => wp_slash( $content ),
		)
	);

	return wp_make_link_relative( get_permalink( $id ) );
}

/**
 * The first reviews whose author and series both have other books.
 */
function review_paths(): array {
	$has_others = fn( int $id, string $taxonomy ) => array_filter( wp_get_object_terms( $id, $taxonomy ), fn( WP_Term $term ) => $term->count > 1 );
	$ids        = array_filter( get_posts( 'orderby=ID&order=ASC&numberposts=100&fields=ids' ), fn( int $id ) => $has_others( $id, 'flyleaf_author' ) && $has_others( $id, 'flyleaf_series' ) );

	return array_map( fn( int $id ) => wp_make_link_relative( get_permalink( $id ) ), array_slice( $ids, 0, SAMPLE_SIZE ) );
}

/**
 * The path of the term that has the most posts.
 *
 * @param string $taxonomy Its taxonomy.
 */
function largest_term_path( string $taxonomy ): string {
	return wp_make_link_relative( get_term_link( get_terms( "taxonomy=$taxonomy&orderby=count&order=DESC&number=1" )[0] ) );
}

/**
 * The Index pattern, listed in some way.
 *
 * @param string $group_by The block's attribute.
 */
function index_path( string $group_by ): string {
	return page_path( "index-by-$group_by", str_replace( 'review-index /', "review-index {\"groupBy\":\"$group_by\"} /", pattern( 'page-index' ) ) );
}

/**
 * A pattern's blocks.
 *
 * @param string $slug Without the theme's prefix.
 */
function pattern( string $slug ): string {
	return \WP_Block_Patterns_Registry::get_instance()->get_registered( "flyleaf/$slug" )['content'];
}

echo wp_json_encode(
	array(
		'reviews'  => review_paths(),
		'category' => largest_term_path( 'category' ),
		'author'   => largest_term_path( 'flyleaf_author' ),
		'indexes'  => array_map( index_path( ... ), array( 'title', 'author', 'series' ) ),
		'year'     => page_path( 'year-in-books', pattern( 'page-year-in-books' ) ),
	)
);
