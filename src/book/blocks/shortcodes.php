<?php
/**
 * Stops a book's text from running as a shortcode or an embed where core prints it without escape_text().
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Blocks;

use WP_Block_Supports;

use function Flyleaf\Book\is_review;

use const Flyleaf\Shared\Text\INERT_ENTITIES;

/**
 * Escapes a review's title in any block that prints it. It is usually the book's, and may come from an imported file.
 *
 * @param mixed $title The title, as HTML.
 */
function escape_review_title( mixed $title, mixed $post_id = 0 ): mixed {
	$escaped = is_string( $title ) && WP_Block_Supports::$block_to_render ? strtr( $title, INERT_ENTITIES ) : $title;

	return $escaped !== $title && is_review( (int) $post_id ) ? $escaped : $title;
}

/**
 * Escapes shortcodes in the HTML attributes of a bound block. Those that the owner typed in its text still run.
 *
 * @param array<string, mixed> $parsed The parsed block.
 */
function escape_bound_attributes( mixed $html, array $parsed ): mixed {
	$is_bound = array_filter( (array) ( $parsed['attrs']['metadata']['bindings'] ?? array() ), is_book_binding( ... ) );

	return $is_bound && is_string( $html ) && str_contains( $html, '[' ) ? wp_replace_in_html_tags( $html, array( '[' => '&#91;' ) ) : $html;
}
