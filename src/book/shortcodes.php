<?php
/**
 * Keeps a book's text from running as a shortcode or an embed where core prints it, and escape_text() has no say.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book;

use WP_Block;

/**
 * Core's blocks that print a post's title. A review's title is usually its book's, and may come from an imported file.
 */
const TITLE_BLOCKS = array( 'core/post-title', 'core/post-featured-image', 'core/post-navigation-link', 'core/read-more' );

/**
 * A URL at the start of an element or a line, up to its colon. Core embeds those in a template part.
 */
const LEADING_URL = '~[>\n]\s*https?\K:~i';

/**
 * Escapes a review's title, and the attributes of a block that is bound to a field.
 *
 * @param mixed                $html   The rendered block.
 * @param array<string, mixed> $parsed The parsed block.
 * @param WP_Block|null        $block  The block.
 */
function escape_book_shortcodes( mixed $html, array $parsed, ?WP_Block $block = null ): mixed {
	if ( ! $block || ! is_string( $html ) ) {
		return $html;
	}

	if ( in_array( $block->name, TITLE_BLOCKS, true ) ) {
		$escaped = escape_shortcodes( (string) preg_replace( LEADING_URL, '&#58;', $html ) );
		return $escaped !== $html && is_review( (int) ( $block->context['postId'] ?? get_the_ID() ) ) ? $escaped : $html;
	}

	// Only inside tags: the block's other text is the owner's.
	return str_contains( $html, '[' ) && array_filter( (array) ( $parsed['attrs']['metadata']['bindings'] ?? array() ), is_book_binding( ... ) )
		? wp_replace_in_html_tags( $html, array( '[' => '&#91;' ) )
		: $html;
}
