<?php
/**
 * Removes the title and author that a Book block saves for other themes, for code that reads a post without rendering it.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Book_Block;

use function Flyleaf\Book\is_visible_review;

use const Flyleaf\Book\Blocks\BOOK_BLOCK;

/**
 * Leaves only the writer's own words in each Book block that names a review.
 *
 * @param array<string, mixed> $parsed      A parsed block of any type.
 * @param bool                 $keep_public Whether to leave alone those whose review anyone may see.
 * @return array<string, mixed>
 */
function strip_review_copy( array $parsed, bool $keep_public ): array {
	$post_id = BOOK_BLOCK === $parsed['blockName'] ? $parsed['attrs']['postId'] ?? 0 : 0;
	if ( $post_id && ! ( $keep_public && is_public_review( (int) $post_id ) ) ) {
		$words  = array_values( own_words( $parsed['innerBlocks'] ) );
		$parsed = array(
			'blockName'    => null,
			'innerBlocks'  => $words,
			'innerContent' => array_fill( 0, count( $words ), null ),
		) + $parsed;
	}
	$parsed['innerBlocks'] = array_map( fn( array $inner ) => strip_review_copy( $inner, $keep_public ), $parsed['innerBlocks'] );

	return $parsed;
}

/**
 * Whether a review is public. A plugin may share a post while its writer, who sees more, is logged in.
 */
function is_public_review( int $post_id ): bool {
	return is_post_publicly_viewable( $post_id ) && '' === get_post_field( 'post_password', $post_id, 'raw' ) && is_visible_review( $post_id );
}
