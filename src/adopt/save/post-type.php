<?php
/**
 * Makes a plugin's review a post, and back. It keeps its ID, and so its comments, dates, author and meta.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Adopt\Save;

use Flyleaf\Adopt\Source;
use WP_Post;

use function Flyleaf\Adopt\old_addresses;

use const Flyleaf\Adopt\OLD_ADDRESS_META;

/**
 * Makes it a post, and records where it used to be.
 */
function make_post( WP_Post $review, Source $source ): bool {
	foreach ( old_addresses( $review, $source ) as $address ) {
		add_post_meta( $review->ID, OLD_ADDRESS_META, wp_slash( $address ) );
	}

	return change_type( $review, 'post', $review->post_name );
}

/**
 * Changes the type without saving the post. A save would change its modified date, and plugins would announce it as new.
 *
 * @param string $slug It gets a number if it is taken.
 */
function change_type( WP_Post $post, string $type, string $slug ): bool {
	global $wpdb;

	if ( $post->post_type === $type ) {
		return true;
	}

	// Core lets a post share a page's slug, and then shows the page.
	$is_page = fn( mixed $is_bad, string $wanted ): bool => $is_bad || ( 'post' === $type && get_page_by_path( $wanted ) );
	add_filter( 'wp_unique_post_slug_is_bad_flat_slug', $is_page, 10, 2 );
	$columns = array(
		'post_type' => $type,
		'post_name' => '' === $slug ? '' : wp_unique_post_slug( $slug, $post->ID, $post->post_status, $type, 0 ),
	);
	remove_filter( 'wp_unique_post_slug_is_bad_flat_slug', $is_page );

	$is_changed = $wpdb->update( $wpdb->posts, $columns, array( 'ID' => $post->ID ) ); // phpcs:ignore WordPress.DB.DirectDatabaseQuery -- set_post_type() cannot change the slug at the same moment.

	// Once as each type.
	clean_post_cache( $post );
	clean_post_cache( $post->ID );
	foreach ( array( $post->post_type, $type ) as $counted ) {
		wp_cache_delete_multiple( array( _count_posts_cache_key( $counted ), _count_posts_cache_key( $counted, 'readable' ) ), 'counts' );
	}
	foreach ( array( 'category', 'post_tag' ) as $taxonomy ) {
		$terms = wp_get_object_terms( $post->ID, $taxonomy, array( 'fields' => 'tt_ids' ) );
		wp_update_term_count( is_array( $terms ) ? wp_parse_id_list( $terms ) : array(), $taxonomy );
	}

	return (bool) $is_changed;
}
