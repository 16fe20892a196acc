<?php
/**
 * Rank Math: `%excerpt%` is generated from the content, and is also used outside the head, as in llms.txt.
 * It also replaces core's robots tag with its own, and knows nothing of a review's cover or rating.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Compat\Rank_Math;

use Flyleaf\Sharing\Image;

use function Flyleaf\Attachment\hide_locked_sitemap_entry;
use function Flyleaf\Search\is_narrowed_url;
use function Flyleaf\Sharing\extend_description;
use function Flyleaf\Sharing\shared_cover;
use function Flyleaf\Sharing\shared_review;
use function Flyleaf\Sharing\variables_without_spoilers;

add_filter( 'rank_math/replacements', fn( $values, $source ) => variables_without_spoilers( $values, $source, array( '%excerpt%' ) ), 10, 2 );
add_filter( 'rank_math/sitemap/entry', hide_locked_sitemap_entry( ... ), 10, 3 );
add_filter( 'rank_math/frontend/robots', fn( $robots ) => is_narrowed_url() ? array( 'index' => 'noindex' ) + (array) $robots : $robots );

// Only a URL from the first filter keeps its query string, and may lack an extension. The second puts back the size.
add_filter( 'rank_math/opengraph/facebook/image', fn( $url ) => cover_for( 'facebook' )->url ?? $url );
add_filter( 'rank_math/opengraph/facebook/image_array', fn( $image ) => add_details( $image, cover_for( 'facebook' ) ) );
add_filter( 'rank_math/opengraph/facebook/og_description', fn( $text ) => describe( $text, 'facebook' ) );
add_filter( 'rank_math/opengraph/twitter/image', fn( $url ) => cover_for( twitter_prefix() )->url ?? $url );
add_filter( 'rank_math/opengraph/twitter/card_type', __NAMESPACE__ . '\fit_card' );
add_filter( 'rank_math/opengraph/twitter/twitter_description', fn( $text ) => describe( $text, twitter_prefix() ) );

/**
 * The cover of the review being viewed, unless the owner chose an image.
 *
 * @param string $prefix Whose settings apply: `facebook` or `twitter`.
 */
function cover_for( string $prefix ): ?Image {
	return setting( "{$prefix}_image_id" ) ? null : shared_cover( shared_review() );
}

/**
 * Adds the cover's size and alternative text, unless another filter has changed the image.
 */
function add_details( mixed $image, ?Image $cover ): mixed {
	return $cover && is_array( $image ) && ( $image['url'] ?? '' ) === $cover->url ? get_object_vars( $cover ) + $image : $image;
}

/**
 * Uses the card that suits the cover, unless the post has one of its own.
 */
function fit_card( mixed $type ): mixed {
	return setting( 'twitter_card_type' ) ? $type : cover_for( twitter_prefix() )?->card_type() ?? $type;
}

/**
 * Adds the rating to a review's social description, unless the owner wrote one.
 *
 * @param string $prefix Whose settings apply: `facebook` or `twitter`.
 */
function describe( mixed $description, string $prefix ): mixed {
	$review = shared_review();

	return $review && is_string( $description ) && ! setting( "{$prefix}_description" ) && ! setting( 'description' ) ? extend_description( $description, $review ) : $description;
}

/**
 * Whose settings apply to X. It uses Facebook's unless told otherwise.
 */
function twitter_prefix(): string {
	return 'off' === setting( 'twitter_use_facebook' ) ? 'twitter' : 'facebook';
}

/**
 * One of Rank Math's settings for the post being viewed.
 */
function setting( string $name ): mixed {
	return is_singular() ? get_post_meta( get_queried_object_id(), "rank_math_$name", true ) : '';
}
