<?php
/**
 * Readies a seeded site, and prints what the benchmark needs to know of it as JSON.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Bench;

use function Flyleaf\Book\get_field;
use function Flyleaf\Book\plain_post_title;

// phpcs:disable WordPress.DB -- This tunes the database itself.

/**
 * Builds the derived data unless it is complete, and makes the database behave as in production.
 *
 * @throws \RuntimeException If it cannot be built.
 */
function prepare(): void {
	global $wpdb;

	$is_complete = rest_do_request( '/flyleaf/v1/search-index' )->get_data()['complete'] ?? false;
	$result      = $is_complete ? true : \Flyleaf\rebuild_search_index();
	if ( is_wp_error( $result ) ) {
		throw new \RuntimeException( $result->get_error_message() );
	}

	$wpdb->query( 'ANALYZE TABLE ' . implode( ', ', $wpdb->get_col( 'SHOW TABLES' ) ) );
	$wpdb->query( 'SET GLOBAL innodb_flush_log_at_trx_commit = 1' );
	// MySQL has no query cache, and skips this kind of comment.
	$wpdb->query( '/*M! SET GLOBAL query_cache_type = OFF */' );
}

/**
 * The slugs of a taxonomy's terms, most used first.
 *
 * @param string $taxonomy The taxonomy.
 */
function slugs( string $taxonomy ): array {
	return wp_list_pluck( wp_list_sort( get_terms( compact( 'taxonomy' ) ), 'count', 'DESC' ), 'slug' );
}

/**
 * The versions in use, the first public reviews' books and the terms.
 */
function facts(): array {
	global $wpdb;

	// phpcs:ignore WordPress.WP.PostsPerPage -- Queries are drawn from these.
	$posts = get_posts( 'meta_key=flyleaf_book_isbn&has_password=0&orderby=ID&order=ASC&numberposts=1000' );
	$book  = fn( \WP_Post $post ) => array(
		'title'  => plain_post_title( $post->ID ),
		'author' => (string) get_field( $post->ID, 'author' ),
		'series' => (string) get_field( $post->ID, 'series' ),
		'isbn'   => (string) get_field( $post->ID, 'isbn' ),
	);

	$server   = $wpdb->get_var( 'SELECT VERSION()' );
	$database = ( str_contains( $server, 'MariaDB' ) ? 'MariaDB ' : 'MySQL ' ) . strtok( $server, '-' );

	return array(
		'versions'    => sprintf( 'WordPress %s, PHP %s, %s', wp_get_wp_version(), PHP_VERSION, $database ),
		'reviewBytes' => (int) $wpdb->get_var( "SELECT AVG( LENGTH( post_content ) ) FROM $wpdb->posts WHERE post_type = 'post'" ),
		'reviewPath'  => wp_make_link_relative( get_permalink( $posts[0] ) ),
		'books'       => array_map( $book, $posts ),
		'genres'      => slugs( 'category' ),
		'shelves'     => slugs( 'post_tag' ),
	);
}

prepare();
echo wp_json_encode( facts() );
