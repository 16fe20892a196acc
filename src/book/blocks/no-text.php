<?php
/**
 * A book that was rated or shelved, and never written about. Most of an imported library is like that.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Blocks;

use function Flyleaf\Book\is_visible_review;
use function Flyleaf\Shared\enqueue_style;

/**
 * Whether the current post is a review with nothing to read.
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
