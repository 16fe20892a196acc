<?php
/**
 * Small fixes to the output of core's blocks.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Site;

use Flyleaf\Book\Book;
use WP_Block;

use function Flyleaf\Book\title_or_untitled;

/**
 * Hides the Comments block until a post's password is given. Core would leave its heading.
 */
function hide_protected_comments( string $html ): string {
	return post_password_required() ? '' : $html;
}

/**
 * Hides a Categories block that would show only "Uncategorized". Every imported review has that, since exports have no genres.
 *
 * @param array<string, mixed> $parsed The parsed block.
 */
function hide_uncategorized( string $html, array $parsed, WP_Block $block ): string {
	$is_genre = 'category' === ( $block->attributes['term'] ?? '' );
	$genres   = $is_genre ? get_the_category( (int) ( $block->context['postId'] ?? 0 ) ) : array();
	// phpcs:ignore WordPress.WP.I18n.TextDomainMismatch -- Core named the term.
	$defaults = array( 'Uncategorized', __( 'Uncategorized', 'default' ) );

	return 1 === count( $genres ) && in_array( $genres[0]->name, $defaults, true ) ? '' : $html;
}

/**
 * Names an untitled review after its book, and gives any other untitled post link text in a template's lists.
 *
 * REST and wp-admin keep the empty title.
 *
 * @param mixed $post Its ID, or the post itself.
 */
function add_fallback_title( mixed $title, mixed $post = 0 ): mixed {
	$post = '' === $title && ( did_filter( 'template_include' ) || ( did_action( 'wp' ) && is_feed() ) ) ? get_post( $post ) : null;
	if ( 'post' !== $post?->post_type ) {
		return $title;
	}

	$book = htmlspecialchars( (string) Book::of_post( $post->ID )->get( 'title' ), ENT_NOQUOTES );

	return is_single( $post->ID ) || is_feed() ? $book : title_or_untitled( $book );
}
