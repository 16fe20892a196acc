<?php
/**
 * Yoast SEO: two template variables are generated from the content, and are also used outside the head, as in REST.
 * It knows nothing of a review's cover or rating.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Compat\Yoast_SEO;

use WP_Post;

use function Flyleaf\Sharing\extend_description;
use function Flyleaf\Sharing\shared_cover;
use function Flyleaf\Sharing\shared_review;
use function Flyleaf\Sharing\variables_without_spoilers;

add_filter( 'wpseo_replacements', fn( $values, $source ) => variables_without_spoilers( $values, $source, array( '%%excerpt%%', '%%post_content%%' ) ), 10, 2 );
add_filter( 'wpseo_frontend_presentation', __NAMESPACE__ . '\use_cover' );
add_filter( 'wpseo_opengraph_desc', __NAMESPACE__ . '\describe', 10, 2 );

/**
 * Makes the cover a review's social image, unless the owner chose one. Yoast's own hook for images could only add to the banner.
 *
 * @param mixed $presentation What Yoast will print for a page.
 */
function use_cover( mixed $presentation ): mixed {
	$cover = shared_cover( review_in( $presentation ) );
	if ( ! $cover || 'set-by-user' === $presentation->model->open_graph_image_source ) {
		return $presentation;
	}

	$presentation->open_graph_images = array( $cover->url => get_object_vars( $cover ) );
	if ( 'set-by-user' !== $presentation->model->twitter_image_source ) {
		$presentation->twitter_image = $cover->url;
		$presentation->twitter_card  = $cover->card_type();
	}

	return $presentation;
}

/**
 * Adds the rating to a review's social description, unless the owner wrote one. X reads the same tag.
 *
 * @param mixed $presentation What Yoast will print for a page.
 */
function describe( mixed $description, mixed $presentation = null ): mixed {
	$review = review_in( $presentation );
	if ( ! $review || ! is_string( $description ) || $presentation->model->open_graph_description || $presentation->model->description ) {
		return $description;
	}

	return extend_description( $description, $review );
}

/**
 * The review that Yoast is describing, if it is one.
 *
 * @param mixed $presentation What Yoast will print for a page.
 */
function review_in( mixed $presentation ): ?WP_Post {
	$model = is_object( $presentation ) ? $presentation->model ?? null : null;

	return 'post' === $model?->object_type ? shared_review( (int) $model->object_id ) : null;
}
