<?php
/**
 * WP Review adds a box with its rating to the content. Its meta is adopted by mapping it.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Compat\WP_Review;

use WP_Post;

add_filter( 'flyleaf_has_other_card', __NAMESPACE__ . '\shows_box', 10, 2 );

/**
 * Whether the plugin is on, and has a rating to show for a post.
 */
function shows_box( mixed $has_card, WP_Post $post ): bool {
	return $has_card || ( has_filter( 'the_content', 'wp_review_inject_data' )
		&& get_post_meta( $post->ID, 'wp_review_total', true )
		&& 'none' !== get_post_meta( $post->ID, 'wp_review_type', true ) );
}
