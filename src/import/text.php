<?php
/**
 * Compares a row's text with a post's.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Import;

use function Flyleaf\Shared\Text\plain_text;

/**
 * Whether a post was made from a row's text, however it was edited since, or has that very text.
 *
 * @param Candidate $post The post.
 * @param string    $markup The row's content.
 */
function is_same_text( Candidate $post, string $markup ): bool {
	if ( '' !== $post->text_hash ) {
		return short_hash( $markup ) === $post->text_hash;
	}

	$content = $post->content();
	$text    = plain_text( $content );

	return $content === $markup || ( '' !== $text && plain_text( $markup ) === $text );
}

/**
 * Whether a reader would find all of a row's text in a post.
 *
 * @param Candidate $post The post.
 * @param Row       $row  The row.
 */
function contains_text( Candidate $post, Row $row ): bool {
	$text = plain_text( $row->content );

	return '' === $text || str_contains( ' ' . plain_text( $post->content() ) . ' ', " $text " );
}
