<?php
/**
 * Sends visitors from the address that a review had before it became a post.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Adopt;

use WP_Post;

/**
 * Post meta, a row for each: an old path such as `review/emma`, or an old query such as `rcno_review=emma`.
 */
const OLD_ADDRESS_META = '_flyleaf_old_address';

/**
 * Every address that a plugin's review answers at, under its earlier slugs too.
 *
 * @return string[]
 */
function old_addresses( WP_Post $review, Source $source ): array {
	$slugs  = array_filter( array( $review->post_name, ...(array) get_post_meta( $review->ID, '_wp_old_slug' ) ) );
	$starts = array( "$review->post_type=", ...array_map( fn( string $base ) => trim( $base, '/' ) . '/', $source->address_bases ? ( $source->address_bases )() : array() ) );

	$addresses = array();
	foreach ( $slugs as $slug ) {
		foreach ( $starts as $start ) {
			$addresses[] = address_key( $start . $slug );
		}
	}

	return array_unique( $addresses );
}

/**
 * One spelling of an address, however it is encoded.
 */
function address_key( string $address ): string {
	return strtolower( rawurlencode( rawurldecode( $address ) ) );
}

/**
 * Redirects permanently. It runs before core guesses at a post with a like slug.
 */
function redirect_old_address(): void {
	list( $addresses, $suffix ) = requested_addresses();

	$ids = $addresses ? get_posts(
		array(
			'meta_key'      => OLD_ADDRESS_META, // phpcs:ignore WordPress.DB.SlowDBQuery -- Only for an address that has no post.
			'meta_value'    => array_map( address_key( ... ), $addresses ), // phpcs:ignore WordPress.DB.SlowDBQuery
			'post_status'   => array( 'publish', 'private' ),
			'numberposts'   => 1,
			'fields'        => 'ids',
			'cache_results' => false,
		)
	) : array();
	if ( ! $ids || ! ( is_post_publicly_viewable( $ids[0] ) || current_user_can( 'read_post', $ids[0] ) ) ) {
		return;
	}

	$url = (string) get_permalink( $ids[0] );
	if ( '' !== $suffix && get_option( 'permalink_structure' ) ) {
		$url = user_trailingslashit( trailingslashit( $url ) . $suffix );
	}
	// phpcs:ignore WordPress.Security.NonceVerification.Recommended -- Such as a campaign's parameters, passed on as they came.
	wp_safe_redirect( add_query_arg( urlencode_deep( array_diff_key( wp_unslash( $_GET ), Source::of_other_types() ) ), $url ), 301 );
	exit;
}

/**
 * What this request could be an old address for. Most requests are none, and cost no query.
 *
 * @return array{string[], string} The addresses, and what follows the slug, such as `feed` or `2`.
 */
function requested_addresses(): array {
	$path = (string) $GLOBALS['wp']->request;

	// With the plugin off, WordPress ignores its query variable and shows the home page.
	// phpcs:ignore WordPress.Security.NonceVerification.Recommended -- It only chooses a public post.
	$slugs = '' === $path && $_GET ? array_filter( array_intersect_key( wp_unslash( $_GET ), Source::of_other_types() ), 'is_string' ) : array();
	if ( $slugs && ! is_single() ) {
		return array( array( key( $slugs ) . '=' . current( $slugs ) ), '' );
	}

	if ( ! is_lost( $path ) || ! preg_match( '~^(.+?/[^/]+?)(?:/(feed(?:/\w+)?|embed|amp|comment-page-\d+|\d+))?$~', $path, $parts ) ) {
		return array( array(), '' );
	}

	// A language plugin puts its code first.
	return array( array( $parts[1], (string) preg_replace( '~^[a-z]{2}(?:-[a-z]{2})?/~', '', $parts[1] ) ), $parts[2] ?? '' );
}

/**
 * Whether WordPress found nothing at a path, or something that lives elsewhere. It may take `review/emma` for a post in a category, or for an image named emma.
 */
function is_lost( string $path ): bool {
	// A feed with no post is not a 404.
	if ( is_404() || ( is_feed() && ! $GLOBALS['wp_query']->posts ) ) {
		return true;
	}

	return is_single() && str_contains( $path, '/' ) && ! str_starts_with( address_key( home_url( $path ) ), address_key( untrailingslashit( (string) get_permalink( get_queried_object_id() ) ) ) );
}
