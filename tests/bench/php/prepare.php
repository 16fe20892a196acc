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
 * Completes the terms and the index, and makes the database behave as in production.
 */
function prepare(): void {
	global $wpdb;

	\Flyleaf\Shared\rerun_job( \Flyleaf\Book\Names\JOB );
	foreach ( \Flyleaf\Shared\rebuildable_jobs() as $job ) {
		\Flyleaf\Shared\run_job( $job, INF );
	}
	$wpdb->query( 'ANALYZE TABLE ' . implode( ', ', $wpdb->get_col( 'SHOW TABLES' ) ) );
	$wpdb->query( 'SET GLOBAL innodb_flush_log_at_trx_commit = 1, GLOBAL query_cache_type = OFF' );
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
 * The versions in use, the first books and the terms.
 */
function facts(): array {
	global $wpdb;

	$posts = get_posts( 'orderby=ID&order=ASC&numberposts=1000' ); // phpcs:ignore WordPress.WP.PostsPerPage -- Queries are drawn from these.
	$book  = fn( \WP_Post $post ) => array(
		'title'  => plain_post_title( $post->ID ),
		'author' => (string) get_field( $post->ID, 'author' ),
		'series' => (string) get_field( $post->ID, 'series' ),
		'isbn'   => (string) get_field( $post->ID, 'isbn' ),
	);

	return array(
		'versions'    => sprintf( 'WordPress %s, PHP %s, MariaDB %s', wp_get_wp_version(), PHP_VERSION, strtok( $wpdb->get_var( 'SELECT VERSION()' ), '-' ) ),
		'reviewBytes' => (int) $wpdb->get_var( "SELECT AVG( LENGTH( post_content ) ) FROM $wpdb->posts WHERE post_type = 'post'" ),
		'reviewPath'  => wp_make_link_relative( get_permalink( $posts[0] ) ),
		'books'       => array_map( $book, $posts ),
		'genres'      => slugs( 'category' ),
		'shelves'     => slugs( 'post_tag' ),
	);
}

prepare();
echo wp_json_encode( facts() );
