<?php
/**
 * A shortcut for the commonest binding: the text of an empty paragraph.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Blocks;

use WP_Block;

/**
 * Puts the final value into the paragraph, as core would. Core starts an HTML parser for each, and a grid has dozens.
 *
 * @return mixed Null if the value is in place, so that core leaves the block alone.
 */
function fill_paragraph( mixed $value, string $source, mixed $args, mixed $block, string $attribute ): mixed {
	$is_ours = BINDING_SOURCE === $source && 'content' === $attribute && is_string( $value ) && $block instanceof WP_Block && 'core/paragraph' === $block->name;
	if ( ! $is_ours || 1 !== substr_count( $block->inner_html, '></p>' ) || 2 !== substr_count( $block->inner_html, '<' ) ) {
		return $value;
	}

	// A grid repeats the same stars and the same authors.
	static $filtered = array();

	$block->inner_content = array( str_replace( '></p>', '>' . ( $filtered[ $value ] ??= wp_kses_post( $value ) ) . '</p>', $block->inner_html ) );

	return null;
}
