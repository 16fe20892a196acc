<?php
/**
 * Leaves out what the writer did not write: parts of an outline, or the whole text of a book that was only rated.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Blocks;

use WP_HTML_Tag_Processor;

use function Flyleaf\Book\is_visible_review;
use function Flyleaf\Shared\enqueue_style;
use function Flyleaf\Shared\has_class;

/**
 * Elements that label what follows.
 */
const LABEL_TAGS = array( 'H1', 'H2', 'H3', 'H4', 'H5', 'H6', 'SUMMARY' );

/**
 * Elements that are content without having any text.
 */
const MEDIA_TAGS = array( 'IMG', 'SVG', 'VIDEO', 'AUDIO', 'IFRAME', 'OBJECT', 'EMBED', 'CANVAS', 'INPUT', 'SCRIPT' );

/**
 * Whether a block shows only once it is filled in: a paragraph with a prompt, or an optional block.
 *
 * @param array<string, mixed> $parsed The parsed block.
 */
function is_optional( array $parsed ): bool {
	return ( 'core/paragraph' === $parsed['blockName'] && isset( $parsed['attrs']['placeholder'] ) )
		|| has_class( $parsed, 'flyleaf-optional' )
		|| has_class( $parsed, CARD_CLASS . '__quotation' );
}

/**
 * Hides an optional block that has rendered nothing but labels.
 *
 * @param array<string, mixed> $parsed The parsed block.
 */
function hide_unwritten_block( mixed $html, array $parsed ): mixed {
	return is_optional( $parsed ) && is_string( $html ) && ! has_content( $html ) ? '' : $html;
}

/**
 * The same question before rendering. A field inside, such as a verdict's stars, is not writing.
 *
 * @param array<string, mixed> $parsed The parsed block.
 */
function is_unwritten( array $parsed ): bool {
	return is_optional( $parsed )
		&& empty( $parsed['attrs']['metadata']['bindings'] )
		&& ! may_render_content( serialize_block( $parsed ) )
		&& ! contains_card( array( $parsed ) );
}

/**
 * Whether block markup has content, or a block that saves no markup and so may render anything.
 */
function may_render_content( string $markup ): bool {
	return str_contains( $markup, '/-->' ) || has_content( $markup );
}

/**
 * Whether HTML has any media, or any text outside its labels.
 */
function has_content( string $html ): bool {
	$tokens      = new WP_HTML_Tag_Processor( $html );
	$is_in_label = false;
	while ( $tokens->next_token() ) {
		if ( in_array( $tokens->get_tag(), LABEL_TAGS, true ) ) {
			$is_in_label = ! $tokens->is_tag_closer();
		} elseif ( in_array( $tokens->get_tag(), MEDIA_TAGS, true ) ) {
			return true;
		} elseif ( ! $is_in_label && '#text' === $tokens->get_token_type() && '' !== trim( $tokens->get_modifiable_text() ) ) {
			return true;
		}
	}

	return false;
}

/**
 * Whether the current post is a review with nothing to read. Most of an imported library is like that.
 */
function is_review_without_text(): bool {
	// In a preview, the global post holds the unsaved content.
	$post = get_post();
	if ( ! $post || ! is_visible_review( $post->ID ) ) {
		return false;
	}

	// A page asks several times, and the first block nearly always settles it.
	foreach ( parse_blocks( $post->post_content ) as $block ) {
		if ( may_render_content( public_content( serialize_block( $block ) ) ) ) {
			return false;
		}
	}

	return true;
}

/**
 * Folds the comment form, which would fill most of such a page, until there is a comment to answer.
 */
function fold_comment_form( string $html ): string {
	if ( '' === $html || ! is_review_without_text() || get_comments_number() ) {
		return $html;
	}

	enqueue_style( 'book/css/comment-form.css' );

	return sprintf(
		'<details class="flyleaf-comment-form"><summary class="wp-element-button">%s</summary>%s</details>',
		esc_html__( 'Leave a comment', 'flyleaf' ),
		$html
	);
}
