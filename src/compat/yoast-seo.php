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

use function Flyleaf\Attachment\hide_locked_sitemap_entry;
use function Flyleaf\Book\Access\is_locked_image;
use function Flyleaf\Book\Access\is_locked_review;
use function Flyleaf\Sharing\extend_description;
use function Flyleaf\Sharing\shared_cover;
use function Flyleaf\Sharing\shared_review;
use function Flyleaf\Sharing\variables_without_spoilers;

add_filter( 'wpseo_replacements', fn( $values, $source ) => variables_without_spoilers( $values, $source, array( '%%excerpt%%', '%%post_content%%' ) ), 10, 2 );
add_filter( 'wpseo_frontend_presentation', __NAMESPACE__ . '\use_cover' );
add_filter( 'wpseo_frontend_presentation', __NAMESPACE__ . '\hide_locked_image' );
add_filter( 'wpseo_opengraph_desc', __NAMESPACE__ . '\describe', 10, 2 );
add_filter( 'wpseo_sitemap_entry', hide_locked_sitemap_entry( ... ), 10, 3 );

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
 * Takes a locked review's image away, unless the owner chose it for sharing. Yoast stores it when an editor saves.
 *
 * @param mixed $presentation What Yoast will print for a page.
 */
function hide_locked_image( mixed $presentation ): mixed {
	$post_id = post_id_in( $presentation );
	if ( ! $post_id || ! is_locked_review( $post_id ) ) {
		return $presentation;
	}

	// The site's default image stays. A featured image goes even if a public post has it too.
	$featured = (int) get_post_meta( $post_id, '_thumbnail_id', true );
	$can_show = fn( array $image ): bool => empty( $image['id'] )
		|| ( $featured !== (int) $image['id'] && ! is_locked_image( (int) $image['id'] ) );

	if ( 'set-by-user' !== $presentation->model->open_graph_image_source ) {
		$presentation->open_graph_images = array_filter( $presentation->open_graph_images, $can_show );
	}
	if ( 'set-by-user' !== $presentation->model->twitter_image_source ) {
		$presentation->twitter_image = '';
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
 * The review that Yoast is describing, if it is one that anyone may see.
 *
 * @param mixed $presentation What Yoast will print for a page.
 */
function review_in( mixed $presentation ): ?WP_Post {
	return shared_review( post_id_in( $presentation ) );
}

/**
 * The post that Yoast is describing, or 0.
 *
 * @param mixed $presentation What Yoast will print for a page.
 */
function post_id_in( mixed $presentation ): int {
	$model = is_object( $presentation ) ? $presentation->model ?? null : null;

	return 'post' === $model?->object_type ? (int) $model->object_id : 0;
}
