<?php
/**
 * Keeps spoilers out of the automatic excerpts that feeds, embeds and cards show.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Sharing;

use WP_Post;

use function Flyleaf\Shared\has_class;

use const Flyleaf\Book\Blocks\SPOILER_CLASS;

/**
 * Makes a post's automatic excerpt from the text outside its spoilers.
 *
 * Core skips Details blocks, but only until a plugin allows them, and it drops a whole quote that holds one.
 *
 * @param mixed $excerpt The excerpt that the author wrote, if any.
 * @param mixed $post    The post.
 */
function excerpt_without_spoilers( mixed $excerpt, mixed $post = null ): mixed {
	$post = get_post( $post );
	$copy = $post instanceof WP_Post && is_string( $excerpt ) && '' === trim( $excerpt ) ? copy_without_spoilers( $post ) : null;
	if ( ! $copy ) {
		return $excerpt;
	}

	$text = wp_trim_excerpt( '', $copy );

	// Given an empty excerpt, core would start again from the whole post.
	return '' === trim( $text ) ? spoiler_notice() : $text;
}

/**
 * What stands for a review that is all spoiler, as HTML.
 */
function spoiler_notice(): string {
	return esc_html__( 'This review contains spoilers.', 'flyleaf' );
}

/**
 * A copy of a post without its spoilers. It must never be saved or cached.
 *
 * @param WP_Post $post The post.
 * @return WP_Post|null Null if the post has no spoiler.
 */
function copy_without_spoilers( WP_Post $post ): ?WP_Post {
	$blocks = str_contains( $post->post_content, SPOILER_CLASS ) ? parse_blocks( $post->post_content ) : array();
	$kept   = without_spoilers( $blocks );
	if ( $kept === $blocks ) {
		return null;
	}

	$copy               = clone $post;
	$copy->post_content = serialize_blocks( $kept );

	return $copy;
}

/**
 * Blocks with every spoiler emptied. Each keeps its place, because its parent's markup counts on that.
 *
 * @param array<array<string, mixed>> $blocks Parsed blocks.
 * @return array<mixed> Parsed blocks.
 */
function without_spoilers( array $blocks ): array {
	foreach ( $blocks as $index => $block ) {
		if ( has_class( $block, SPOILER_CLASS ) ) {
			$blocks[ $index ] = array(
				'blockName'    => null,
				'attrs'        => array(),
				'innerBlocks'  => array(),
				'innerHTML'    => '',
				'innerContent' => array(),
			);
		} else {
			$blocks[ $index ]['innerBlocks'] = without_spoilers( $block['innerBlocks'] );
		}
	}

	return $blocks;
}
