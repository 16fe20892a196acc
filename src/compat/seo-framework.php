<?php
/**
 * The SEO Framework: its filters for generated values, which it uses only where the owner chose none.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Compat\SEO_Framework;

use WP_Post;

use function Flyleaf\Sharing\encode;
use function Flyleaf\Sharing\post_description;
use function Flyleaf\Sharing\shared_cover;
use function Flyleaf\Sharing\shared_review;

add_filter( 'the_seo_framework_generated_image_details', __NAMESPACE__ . '\use_cover', 10, 4 );
add_filter( 'the_seo_framework_generated_description', __NAMESPACE__ . '\describe', 10, 3 );
add_filter( 'the_seo_framework_supported_twitter_card_types', __NAMESPACE__ . '\fit_card' );

/**
 * Makes the cover a review's only social image.
 *
 * @param mixed $args As for review_in().
 */
function use_cover( mixed $images, mixed $args = null, mixed $is_single = false, mixed $context = 'social' ): mixed {
	$cover = 'social' === $context ? shared_cover( review_in( $args ) ) : null;

	return $cover ? array( get_object_vars( $cover ) + array_fill_keys( array( 'caption', 'filesize' ), '' ) ) : $images;
}

/**
 * Gives a review our social description. The one for search engines stays the plugin's.
 *
 * @param mixed $args As for review_in().
 */
function describe( mixed $description, mixed $args = null, mixed $type = 'search' ): mixed {
	$review = in_array( $type, array( 'opengraph', 'twitter' ), true ) ? review_in( $args ) : null;

	return $review ? encode( post_description( $review ) ) : $description;
}

/**
 * Allows only the card that suits the cover, unless the post has a card or an image of its own.
 */
function fit_card( mixed $types ): mixed {
	$review    = shared_review();
	$is_chosen = $review && ( get_post_meta( $review->ID, '_tsf_twitter_card_type', true ) || get_post_meta( $review->ID, '_social_image_url', true ) );
	$cover     = $is_chosen ? null : shared_cover( $review );

	return $cover ? array( $cover->card_type() ) : $types;
}

/**
 * The review that the plugin is describing, if it is one.
 *
 * @param mixed $args Null for the current page, else `id` with a `tax`, `pta` or `uid` if that is not a post's.
 */
function review_in( mixed $args ): ?WP_Post {
	if ( ! is_array( $args ) ) {
		return shared_review();
	}

	return empty( $args['tax'] ) && empty( $args['pta'] ) && empty( $args['uid'] ) ? shared_review( (int) ( $args['id'] ?? 0 ) ) : null;
}
