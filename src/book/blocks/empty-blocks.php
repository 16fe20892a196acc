<?php
/**
 * Hides blocks whose book fields are empty, with their labels and wrappers.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Blocks;

use Flyleaf\Book\Book;
use WP_Block;
use WP_HTML_Tag_Processor;

use function Flyleaf\Shared\has_class;
use function Flyleaf\Shared\Text\add_class;
use function Flyleaf\Shared\Text\plain_text;

/**
 * Marks a block that shows a book field, so that its wrappers know that they are not empty.
 */
const VALUE_CLASS = 'flyleaf-book-value';

const WRAPPERS = array( 'core/group', 'core/buttons', 'core/details' );

/**
 * Tells each Group its book, for skip_empty_block() and for tiles.
 *
 * @param array<string, mixed> $args The block type's settings.
 * @return array<string, mixed>
 */
function add_group_context( array $args, string $name ): array {
	if ( 'core/group' === $name ) {
		$args['uses_context'] = array( ...$args['uses_context'] ?? array(), 'postId', 'postType', Book::CONTEXT );
	}

	return $args;
}

/**
 * Skips a block in a Group that hide_empty_block() would hide. Most of a card's fields are empty, and so is nearly every tile's status.
 *
 * @param mixed                $html   Non-null to skip rendering.
 * @param array<string, mixed> $parsed The parsed block.
 * @param WP_Block|null        $outer  The block around it.
 */
function skip_empty_block( mixed $html, array $parsed, ?WP_Block $outer = null ): mixed {
	if ( null !== $html || 'core/group' !== $outer?->name ) {
		return $html;
	}

	// A label around one field, such as the content warnings, goes with it.
	$is_label = in_array( $parsed['blockName'], WRAPPERS, true )
		&& has_class( $parsed, 'flyleaf-book-field' )
		&& 1 === count( $parsed['innerBlocks'] );
	$bindings = book_bindings( $is_label ? $parsed['innerBlocks'][0] : $parsed );

	return $bindings && has_empty_binding( $bindings, Book::of_block( $outer ) ) ? '' : null;
}

/**
 * Hides a bound block that has no value, or a wrapper that has only such blocks and their labels.
 *
 * @param array<string, mixed> $parsed The parsed block.
 */
function hide_empty_block( mixed $html, array $parsed, ?WP_Block $block = null ): mixed {
	if ( ! is_string( $html ) || ! $block ) {
		return $html;
	}

	$bindings = book_bindings( $parsed );
	if ( $bindings ) {
		return has_empty_binding( $bindings, Book::of_block( $block ) ) ? '' : add_class( $html, VALUE_CLASS );
	}

	$is_wrapper = in_array( $block->name, WRAPPERS, true );
	if ( ! $is_wrapper || str_contains( $html, VALUE_CLASS ) || ! contains_bound_block( $parsed ) ) {
		return $html;
	}

	return is_labelled_field( $parsed ) || is_empty_wrapper( $html ) ? '' : $html;
}

/**
 * A block's book bindings for its text and its URL. The block is hidden if any of them is empty.
 *
 * @param array<string, mixed> $parsed The parsed block.
 * @return array<string, array<string, mixed>>
 */
function book_bindings( array $parsed ): array {
	$bindings = $parsed['attrs']['metadata']['bindings'] ?? null;
	if ( ! is_array( $bindings ) ) {
		return array();
	}

	return array_filter( array_intersect_key( $bindings, array_flip( array( 'content', 'text', 'url' ) ) ), is_book_binding( ... ) );
}

/**
 * Whether any binding has neither a value nor a fallback.
 *
 * @param array<string, array<string, mixed>> $bindings From book_bindings().
 */
function has_empty_binding( array $bindings, Book $book ): bool {
	foreach ( $bindings as $binding ) {
		$args  = (array) ( $binding['args'] ?? array() );
		$field = bound_field( $binding['source'], $args );

		$has_value    = $field && null !== $book->get( $field->name );
		$has_fallback = BINDING_SOURCE === $binding['source']
			&& null !== ( fixed_rating( $field, $args ) ?? binding_fallback( $book, $field, $args ) );
		if ( ! $has_value && ! $has_fallback ) {
			return true;
		}
	}

	return false;
}

/**
 * Whether any block inside this one is bound to a book field.
 *
 * @param array<string, mixed> $parsed The parsed block.
 */
function contains_bound_block( array $parsed ): bool {
	foreach ( $parsed['innerBlocks'] ?? array() as $inner ) {
		if ( book_bindings( $inner ) || contains_bound_block( $inner ) ) {
			return true;
		}
	}

	return false;
}

/**
 * Whether a group's other blocks are only labels: a Row of text, or a group marked `flyleaf-book-field`.
 *
 * Any other group may contain the review's text, so it must not be hidden.
 *
 * @param array<string, mixed> $group The parsed block.
 */
function is_labelled_field( array $group ): bool {
	$layout = $group['attrs']['layout'] ?? array();
	$is_row = 'flex' === ( $layout['type'] ?? '' ) && 'vertical' !== ( $layout['orientation'] ?? '' );

	return has_class( $group, 'flyleaf-book-field' )
		|| ( $is_row && ! array_diff( array_column( $group['innerBlocks'], 'blockName' ), array( 'core/paragraph', 'core/heading' ) ) );
}

/**
 * Whether a wrapper has no child element and no text.
 */
function is_empty_wrapper( string $html ): bool {
	$tags = new WP_HTML_Tag_Processor( $html );

	return $tags->next_tag() && ! $tags->next_tag() && '' === plain_text( $html );
}
