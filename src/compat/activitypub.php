<?php
/**
 * ActivityPub: federates a post without its spoilers, which other servers would show unfolded.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Compat\ActivityPub;

use WP_Post;

use function Flyleaf\Shared\has_class;
use function Flyleaf\Shared\Text\plain_text;
use function Flyleaf\Sharing\copy_without_spoilers;
use function Flyleaf\Sharing\spoiler_notice;

use const Flyleaf\Book\Blocks\SPOILER_CLASS;

// Last, so that a transformer from another plugin is also made again from the copy.
add_filter( 'activitypub_transformer', __NAMESPACE__ . '\transform_copy', PHP_INT_MAX, 2 );
add_action( 'activitypub_before_get_content', __NAMESPACE__ . '\start_rendering' );
add_filter( 'activitypub_the_content', __NAMESPACE__ . '\finish_rendering', 10, 2 );

/**
 * Asks again for a transformer, for a copy without the spoilers. It makes the text, the summary and the list of images.
 *
 * @param mixed $transformer Another plugin's transformer, or null.
 * @param mixed $item        What is being federated.
 */
function transform_copy( mixed $transformer, mixed $item ): mixed {
	$factory = array( 'Activitypub\Transformer\Factory', 'get_transformer' );
	$copy    = $item instanceof WP_Post ? copy_without_spoilers( $item ) : null;
	if ( ! $copy || ! is_callable( $factory ) ) {
		return $transformer;
	}

	if ( '' === plain_text( $copy->post_content ) ) {
		$copy->post_content .= '<p>' . spoiler_notice() . '</p>';
	}
	$replacement = $factory( $copy );

	return is_wp_error( $replacement ) ? $transformer : $replacement;
}

/**
 * Drops the spoilers that the copy only points at, as in a synced pattern.
 */
function start_rendering(): void {
	add_filter( 'render_block', __NAMESPACE__ . '\drop_spoiler', 10, 2 );
}

/**
 * Renders a spoiler as nothing.
 *
 * @param mixed                $html   The rendered block.
 * @param array<string, mixed> $parsed The parsed block.
 */
function drop_spoiler( mixed $html, array $parsed ): mixed {
	return has_class( $parsed, SPOILER_CLASS ) ? '' : $html;
}

/**
 * Lets spoilers render again, and takes the copy out of the global post, from where other code might save it.
 *
 * @param mixed $content The rendered content.
 * @param mixed $item    The post or its copy.
 */
function finish_rendering( mixed $content, mixed $item = null ): mixed {
	remove_filter( 'render_block', __NAMESPACE__ . '\drop_spoiler' );
	if ( $item instanceof WP_Post && ( $GLOBALS['post'] ?? null ) === $item ) {
		$GLOBALS['post'] = get_post( $item->ID ); // phpcs:ignore WordPress.WP.GlobalVariablesOverride
	}

	return $content;
}
