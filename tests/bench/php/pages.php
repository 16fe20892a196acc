<?php
/**
 * Adds the pages that list or count books, and prints the paths to measure as JSON.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Bench;

use WP_Term;

const SAMPLE_SIZE = 20;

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
 * Reviews whose author and series both have other books, evenly spread over the library.
 */
function review_paths(): array {
	$with_others = fn( string $taxonomy ) => get_objects_in_term( array_column( array_filter( get_terms( compact( 'taxonomy' ) ), fn( WP_Term $term ) => $term->count > 1 ), 'term_id' ), $taxonomy );
	$ids         = array_unique( array_intersect( $with_others( 'flyleaf_author' ), $with_others( 'flyleaf_series' ) ) );
	sort( $ids );

	return array_map( fn( array $chunk ) => wp_make_link_relative( get_permalink( (int) $chunk[0] ) ), array_chunk( $ids, max( 1, (int) ceil( count( $ids ) / SAMPLE_SIZE ) ) ) );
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
		'tag'      => largest_term_path( 'post_tag' ),
		'author'   => largest_term_path( 'flyleaf_author' ),
		'series'   => largest_term_path( 'flyleaf_series' ),
		'indexes'  => array_map( index_path( ... ), array( 'title', 'author', 'series' ) ),
		'year'     => page_path( 'year-in-books', pattern( 'page-year-in-books' ) ),
		'lists'    => array(
			page_path( 'all-time', '<!-- wp:flyleaf/reading-statistics /-->' ),
			page_path( 'reading-list', '<!-- wp:flyleaf/reading-list {"status":"to-read","limit":100} /-->' ),
			page_path( 'bookshelf', pattern( 'query-bookshelf' ) ),
			page_path( 'every-review', pattern( 'page-library' ) ),
		),
	)
);
