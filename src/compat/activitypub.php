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

// Runs last, so that another plugin's transformer is also rebuilt from the copy.
add_filter( 'activitypub_transformer', __NAMESPACE__ . '\transform_copy', PHP_INT_MAX, 2 );
add_action( 'activitypub_before_get_content', __NAMESPACE__ . '\start_hiding_spoilers' );
add_filter( 'activitypub_the_content', __NAMESPACE__ . '\stop_hiding_spoilers', 10, 2 );

/**
 * Builds the transformer from a copy of the post without spoilers. It generates the text, the summary and the list of images.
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
 * Also hides spoilers at render time, since the copy may only reference them, as through a synced pattern.
 */
function start_hiding_spoilers(): void {
	add_filter( 'render_block', __NAMESPACE__ . '\hide_spoiler', 10, 2 );
}

/**
 * Renders a spoiler as nothing.
 *
 * @param array<string, mixed> $parsed The parsed block.
 */
function hide_spoiler( mixed $html, array $parsed ): mixed {
	return has_class( $parsed, SPOILER_CLASS ) ? '' : $html;
}

/**
 * Lets spoilers render again, and restores the global post so that other code cannot save the copy.
 *
 * @param mixed $item The post or its copy.
 */
function stop_hiding_spoilers( mixed $content, mixed $item = null ): mixed {
	remove_filter( 'render_block', __NAMESPACE__ . '\hide_spoiler' );
	if ( $item instanceof WP_Post && ( $GLOBALS['post'] ?? null ) === $item ) {
		$GLOBALS['post'] = get_post( $item->ID ); // phpcs:ignore WordPress.WP.GlobalVariablesOverride
	}

	return $content;
}
