<?php
/**
 * Edits, in a post's stored markup, the title and author that its Book blocks save for other themes.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Book_Block;

/**
 * A Book block's opening comment, its closing one, or the place of its copy. See editor/save.tsx.
 */
const COPY_TOKENS = '~<!--\s+wp:flyleaf/book\s+(?:(?<json>\{.*?\})\s+)?(?<void>/)?-->'
	. '|(?<closer><!--\s+/wp:flyleaf/book\s+-->)'
	. '|(?:<p>(?:<cite>[^<]*</cite>)?[^<]*</p>\s*)?(?<card><div hidden(?:="")?>)(?=\s*(?:<!--|</div>))~s';

/**
 * Changes the copy, both attribute and markup, in each Book block that names a review.
 *
 * It edits the text in place, because parsing and serialising would also alter the writer's other blocks.
 *
 * @param callable(int, array<mixed>): array<mixed> $change Given the review and the copy, returns the new copy.
 */
function replace_copies( string $content, callable $change ): string {
	// For each open block, the markup of its new copy, or null to leave it.
	$open = array();

	$replace = function ( array $token ) use ( &$open, $change ): string {
		if ( $token['closer'] ) {
			array_pop( $open );
			return $token[0];
		}
		if ( $token['card'] ) {
			$markup = array_pop( $open );
			$open[] = null;
			return null === $markup ? $token[0] : $markup . $token['card'];
		}

		list( $comment, $markup ) = replace_copy_attribute( (string) $token[0], (string) $token['json'], $change );
		if ( ! $token['void'] ) {
			$open[] = $markup;
		}
		return $comment;
	};

	return preg_replace_callback( COPY_TOKENS, $replace, $content, flags: PREG_UNMATCHED_AS_NULL ) ?? $content;
}

/**
 * Changes the copy in a block's opening comment.
 *
 * @param string                                    $json   The comment's attributes.
 * @param callable(int, array<mixed>): array<mixed> $change As for replace_copies().
 * @return array{string, string|null} The comment, and the copy's markup if that must change too.
 */
function replace_copy_attribute( string $comment, string $json, callable $change ): array {
	$attributes = (array) json_decode( $json );
	$review     = $attributes['postId'] ?? 0;
	$copy       = (array) ( $attributes['book'] ?? array() );
	$changed    = is_int( $review ) && $review > 0 ? $change( $review, $copy ) : $copy;
	if ( $changed === $copy ) {
		return array( $comment, null );
	}

	unset( $attributes['book'] );
	$attributes += array_filter( array( 'book' => $changed ) );

	$name   = array( isset( $changed['title'] ) ? "<cite>{$changed['title']}</cite>" : '', $changed['author'] ?? '' );
	$markup = str_replace( '[', '&#91;', implode( ' – ', array_diff( $name, array( '' ) ) ) );

	return array(
		str_replace( $json, serialize_block_attributes( $attributes ), $comment ),
		$changed ? "<p>$markup</p>" : '',
	);
}
