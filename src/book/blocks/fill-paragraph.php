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
	$is_ours      = BINDING_SOURCE === $source && 'content' === $attribute && is_string( $value );
	$is_paragraph = $is_ours && $block instanceof WP_Block && 'core/paragraph' === $block->name;
	$markup       = $is_paragraph ? $block->inner_html : '';
	if ( ! $is_paragraph || 1 !== substr_count( $markup, '></p>' ) || 2 !== substr_count( $markup, '<' ) ) {
		return $value;
	}

	// A grid repeats the same stars and the same authors.
	static $filtered = array();

	$filtered[ $value ] ??= wp_kses_post( $value );
	$block->inner_content = array( str_replace( '></p>', ">$filtered[$value]</p>", $markup ) );

	return null;
}
