<?php
/**
 * Keeps spoilers out of the automatic excerpts that feeds, embeds and cards show, and cards out of those that follow a book's facts.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Sharing;

use WP_Post;

use function Flyleaf\Book\Blocks\book_bindings;
use function Flyleaf\Book\Blocks\contains_bound_block;
use function Flyleaf\Book\Blocks\is_labelled_field;
use function Flyleaf\Book\Book_Block\without_review_copies;
use function Flyleaf\Shared\has_class;

use const Flyleaf\Book\Blocks\CARD_CLASS;
use const Flyleaf\Book\Blocks\SPOILER_CLASS;

/**
 * Builds a post's automatic excerpt from the text outside its spoilers.
 *
 * Core's own skipping of Details blocks is not enough: a plugin can allow them, and core drops a whole quote that contains one.
 *
 * @param mixed $excerpt The excerpt that the author wrote, if any.
 */
function excerpt_without_spoilers( mixed $excerpt, mixed $post = null ): mixed {
	$post = get_post( $post );
	$copy = $post instanceof WP_Post && is_string( $excerpt ) && '' === trim( $excerpt ) && str_contains( $post->post_content, SPOILER_CLASS ) ? copy_without_spoilers( $post ) : null;
	if ( ! $copy ) {
		return $excerpt;
	}

	$text = wp_trim_excerpt( '', $copy );

	// If this returned '', core would build its own excerpt from the whole post.
	return '' === trim( $text ) ? spoiler_notice() : $text;
}

/**
 * The HTML shown instead of a review that has only spoilers.
 */
function spoiler_notice(): string {
	return esc_html__( 'This review contains spoilers.', 'flyleaf' );
}

/**
 * A copy of a post without its spoilers, or any book whose review is not public. It must never be saved or cached.
 *
 * @return WP_Post|null Null if the post has neither.
 */
function copy_without_spoilers( WP_Post $post ): ?WP_Post {
	$content  = without_review_copies( $post->post_content, keep_public: true );
	$blocks   = str_contains( $content, SPOILER_CLASS ) ? parse_blocks( $content ) : array();
	$filtered = without_blocks( $blocks, fn( array $block ) => has_class( $block, SPOILER_CLASS ) );
	if ( $filtered === $blocks && $content === $post->post_content ) {
		return null;
	}

	$copy               = clone $post;
	$copy->post_content = $blocks ? serialize_blocks( $filtered ) : $content;

	return $copy;
}

/**
 * A post's excerpt as HTML. An automatic one would otherwise start with the text of the post's own card.
 */
function excerpt_without_cards( WP_Post $post ): string {
	$copy = clone $post;
	if ( str_contains( $post->post_content, '"bindings"' ) ) {
		$is_card            = fn( array $block ): bool => has_class( $block, CARD_CLASS ) || book_bindings( $block ) || ( is_labelled_field( $block ) && contains_bound_block( $block ) );
		$copy->post_content = serialize_blocks( without_blocks( parse_blocks( $post->post_content ), $is_card ) );
	}

	return get_the_excerpt( $copy );
}

/**
 * Replaces each matching block with an empty one. Removing it would misalign its parent's `innerContent`.
 *
 * @param array<array<string, mixed>>          $blocks  Parsed blocks.
 * @param callable(array<string, mixed>): bool $matches Whether to leave a block out.
 * @return array<mixed> Parsed blocks.
 */
function without_blocks( array $blocks, callable $matches ): array {
	foreach ( $blocks as $index => $block ) {
		if ( $matches( $block ) ) {
			$blocks[ $index ] = array(
				'blockName'    => null,
				'attrs'        => array(),
				'innerBlocks'  => array(),
				'innerHTML'    => '',
				'innerContent' => array(),
			);
		} else {
			$blocks[ $index ]['innerBlocks'] = without_blocks( $block['innerBlocks'], $matches );
		}
	}

	return $blocks;
}
