<?php
/**
 * Builds the automatic excerpts that feeds, embeds, tiles and descriptions show from a post's public text.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Sharing;

use WP_Post;

use function Flyleaf\Book\Blocks\has_spoiler;
use function Flyleaf\Book\Blocks\is_book_detail;
use function Flyleaf\Book\Blocks\is_spoiler;
use function Flyleaf\Book\Blocks\public_content;
use function Flyleaf\Shared\has_class;

use const Flyleaf\Book\Blocks\BOOK_BLOCK;
use const Flyleaf\Book\Blocks\CARD_CLASS;

/**
 * Stands for an empty excerpt until core's filter has run. Given '', core would build its own from the whole post.
 */
const EMPTY_EXCERPT = '<!-- flyleaf-empty-excerpt -->';

/**
 * Builds a post's automatic excerpt.
 *
 * Core's own skipping of blocks is not enough. It looks inside groups that the page hides, a plugin can allow Details
 * blocks, and it drops a whole quote that contains one.
 *
 * @param mixed $excerpt The excerpt that the author wrote, if any.
 */
function public_excerpt( mixed $excerpt, mixed $post = null ): mixed {
	$post = get_post( $post );
	if ( ! $post instanceof WP_Post || ! is_string( $excerpt ) || '' !== trim( $excerpt ) ) {
		return $excerpt;
	}

	$copy = public_copy( $post, is_left_out_of_excerpts( ... ) );
	if ( ! $copy ) {
		return $excerpt;
	}

	$text = wp_trim_excerpt( '', $copy );
	if ( '' !== trim( $text ) ) {
		return $text;
	}

	return has_spoiler( $post->post_content ) ? spoiler_notice() : EMPTY_EXCERPT;
}

/**
 * Takes EMPTY_EXCERPT out again.
 */
function finish_excerpt( mixed $excerpt ): mixed {
	return is_string( $excerpt ) ? str_replace( EMPTY_EXCERPT, '', $excerpt ) : $excerpt;
}

/**
 * Whether an excerpt skips a block. As in core it skips Book blocks, and patterns, which are often a standing notice.
 *
 * @param array<string, mixed> $block The parsed block.
 */
function is_left_out_of_excerpts( array $block ): bool {
	return is_left_out_of_descriptions( $block )
		|| has_class( $block, CARD_CLASS )
		|| in_array( $block['blockName'], array( 'core/block', 'core/pattern', BOOK_BLOCK ), true );
}

/**
 * Whether a block that the page shows has no place in a description.
 *
 * @param array<string, mixed> $block The parsed block.
 */
function is_left_out_of_descriptions( array $block ): bool {
	return is_spoiler( $block ) || is_book_detail( $block );
}

/**
 * The HTML shown instead of a review that has only spoilers.
 */
function spoiler_notice(): string {
	return esc_html__( 'This review contains spoilers.', 'flyleaf' );
}

/**
 * A copy of a post that has only its public content. It must never be saved or cached.
 *
 * @param callable(array<string, mixed>): bool $omit As for public_content().
 * @return WP_Post|null Null if it would be the same as the post.
 */
function public_copy( WP_Post $post, callable $omit ): ?WP_Post {
	$copy               = clone $post;
	$copy->post_content = public_content( $post->post_content, $omit );

	return $copy->post_content === $post->post_content ? null : $copy;
}
