<?php
/**
 * Replaces spoilers in a feed with a link to the post, because mail and many readers would show them unfolded.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Sharing;

use function Flyleaf\Book\Blocks\has_spoiler;
use function Flyleaf\Book\Blocks\is_spoiler;

/**
 * Replaces a spoiler as it renders, which also finds those in synced patterns.
 *
 * @param array<string, mixed> $parsed The parsed block.
 */
function link_spoiler( mixed $html, array $parsed ): mixed {
	if ( '' === $html || ! is_spoiler( $parsed ) ) {
		return $html;
	}

	// Inside a Book block the global post is that book's review, but `$id` is still the loop's.
	$link = spoiler_link( (int) ( $GLOBALS['id'] ?? 0 ) );

	return 'core/list-item' === $parsed['blockName'] ? "<li>$link</li>" : "<p>$link</p>";
}

/**
 * Replaces each footnote to a spoiler. Core keeps footnotes in meta, and prints them after the text.
 *
 * @param mixed $value Non-null to use instead of the stored value.
 */
function link_spoiler_footnotes( mixed $value, int $post_id, mixed $key ): mixed {
	$post  = 'footnotes' === $key && null === $value ? get_post( $post_id ) : null;
	$copy  = $post && has_spoiler( $post->post_content ) ? public_copy( $post, is_spoiler( ... ) ) : null;
	$notes = $copy ? json_decode( get_post_meta( $post_id )['footnotes'][0] ?? '', true ) : null;
	if ( ! $copy || ! is_array( $notes ) ) {
		return $value;
	}

	$replace = fn( array $note ): array => str_contains( $copy->post_content, (string) ( $note['id'] ?? '' ) ) ? $note : array( 'content' => spoiler_link( $post_id ) ) + $note;

	return array( wp_json_encode( array_map( $replace, array_filter( $notes, 'is_array' ) ) ) );
}

/**
 * The link that stands for a spoiler.
 */
function spoiler_link( int $post_id ): string {
	return sprintf( '<a href="%s"><em>%s</em></a>', esc_url( (string) get_permalink( $post_id ) ), esc_html__( 'Spoiler: read it on the website', 'flyleaf' ) );
}
