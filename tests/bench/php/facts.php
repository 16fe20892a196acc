<?php
/**
 * Prints what the benchmark needs to know of a seeded site as JSON.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Bench;

// phpcs:disable WordPress.DB -- Core has no function for these.

/**
 * The versions in use, the first public reviews' books and the terms.
 */
function facts(): array {
	global $wpdb;

	// phpcs:ignore WordPress.WP.PostsPerPage -- Queries are drawn from these.
	$reviews = new \WP_Query( 'meta_key=flyleaf_book_isbn&has_password=0&orderby=ID&order=ASC&posts_per_page=1000' );
	$book    = fn( \WP_Post $post ) => array(
		'title'  => wp_specialchars_decode( $post->post_title, ENT_QUOTES ),
		'author' => (string) $post->flyleaf_book_author,
		'series' => (string) $post->flyleaf_book_series,
		'isbn'   => (string) $post->flyleaf_book_isbn,
	);

	$genres   = get_terms( 'taxonomy=category&orderby=count&order=DESC' );
	$shelves  = get_terms( 'taxonomy=post_tag&orderby=count&order=DESC' );
	$server   = $wpdb->get_var( 'SELECT VERSION()' );
	$database = ( str_contains( $server, 'MariaDB' ) ? 'MariaDB ' : 'MySQL ' ) . strtok( $server, '-' );
	$bytes    = $wpdb->get_var( "SELECT AVG( LENGTH( post_content ) ) FROM $wpdb->posts WHERE post_type = 'post'" );

	return array(
		'versions'     => sprintf( 'WordPress %s, PHP %s, %s', wp_get_wp_version(), PHP_VERSION, $database ),
		'publicCount'  => $reviews->found_posts,
		'reviewBytes'  => (int) $bytes,
		'reviewPath'   => wp_make_link_relative( get_permalink( $reviews->posts[0] ) ),
		'books'        => array_map( $book, $reviews->posts ),
		'genres'       => array_column( $genres, 'slug' ),
		'shelves'      => array_column( $shelves, 'slug' ),
		'largestTerms' => array_column( array( $genres[0], $shelves[0] ), 'term_id', 'taxonomy' ),
	);
}

echo wp_json_encode( facts() );
