<?php
/**
 * Stand-ins for functions that plugins define. Each fires a hook, so that it does nothing outside the test that adds one.
 *
 * @package Flyleaf
 */

// phpcs:disable WordPress.NamingConventions.PrefixAllGlobals -- The plugins' names.

/**
 * Members: whether its restrictions are on.
 */
function members_content_permissions_enabled() {
	return has_filter( 'flyleaf_test_can_view' );
}

/**
 * Members: whether the visitor may read a post.
 *
 * @param int $post_id The post.
 */
function members_can_current_user_view_post( $post_id ) {
	return apply_filters( 'flyleaf_test_can_view', false, $post_id );
}

/**
 * WP Super Cache: purges the site.
 */
function wp_cache_clear_cache() {
	do_action( 'flyleaf_test_cache_cleared' );
}

/**
 * WP Review: adds its box, which has JSON-LD, to a post with a rating.
 *
 * @param string $html The content.
 */
function wp_review_inject_data( $html ) {
	return $html . ( get_post_meta( get_the_ID(), 'wp_review_total', true ) ? '<script type="application/ld+json">{ "@context": "http://schema.org", "@type": "Review" }</script>' : '' );
}
