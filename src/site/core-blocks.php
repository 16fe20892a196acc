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
 * Removes a Page List's own `<ul>` inside a Navigation block, where core nests it invalidly in the menu's `<ul>`.
 *
 * A menu holds a Page List until the owner edits it. This cuts the string because the HTML API cannot remove a tag.
 *
 * @param array<string, mixed> $parsed The parsed block.
 */
function unwrap_page_list( string $html, array $parsed, WP_Block $block ): string {
	$opening = '<ul class="wp-block-page-list">';
	$in_menu = array_key_exists( 'showSubmenuIcon', $block->context );

	return $in_menu && str_starts_with( $html, $opening ) && str_ends_with( $html, '</ul>' )
		? substr( $html, strlen( $opening ), -strlen( '</ul>' ) )
		: $html;
}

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
