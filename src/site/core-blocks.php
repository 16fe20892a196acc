<?php
/**
 * Small fixes to the output of core's blocks.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Site;

use Flyleaf\Book\Book;

use function Flyleaf\Book\title_or_untitled;
use function Flyleaf\Book\without_uncategorized;
use function Flyleaf\Shared\Text\add_directions;

/**
 * The blocks that show what people have written.
 */
const TEXT_BLOCKS = array(
	'comment-author-name',
	'comment-content',
	'heading',
	'latest-posts',
	'paragraph',
	'post-author-biography',
	'post-content',
	'post-excerpt',
	'post-title',
	'query-title',
	'term-description',
);

/**
 * The blocks that list genres, with the filter that their terms pass through.
 */
const GENRE_BLOCKS = array(
	'core/categories' => 'get_terms',
	'core/post-terms' => 'get_the_terms',
);

/**
 * Hides the Comments block until a post's password is given. Core would leave its heading.
 */
function hide_protected_comments( string $html ): string {
	return post_password_required() ? '' : $html;
}

/**
 * Keeps "Uncategorized" out of the blocks that list genres. Every imported review has it, since exports have no genres.
 *
 * @param array<string, mixed> $args The block type's settings.
 * @return array<string, mixed>
 */
function hide_uncategorized( array $args, string $name ): array {
	$hook   = GENRE_BLOCKS[ $name ] ?? null;
	$render = $args['render_callback'] ?? null;
	if ( ! $hook || ! is_callable( $render ) ) {
		return $args;
	}

	$args['render_callback'] = static function ( mixed ...$block ) use ( $hook, $render ): mixed {
		$filter = fn( mixed $terms ): mixed => is_array( $terms ) ? without_uncategorized( $terms ) : $terms;
		add_filter( $hook, $filter );
		try {
			return $render( ...$block );
		} finally {
			remove_filter( $hook, $filter );
		}
	};

	return $args;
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

/**
 * Runs Arabic and Hebrew right to left in TEXT_BLOCKS, on a site that is in another language.
 */
function watch_text_blocks(): void {
	foreach ( TEXT_BLOCKS as $name ) {
		add_filter( "render_block_core/$name", __NAMESPACE__ . '\set_text_direction' );
	}
}

/**
 * Marks a block's right-to-left text.
 */
function set_text_direction( mixed $html ): mixed {
	return is_string( $html ) && ! is_rtl() ? add_directions( $html ) : $html;
}

/**
 * Hides a Categories List that has none. Core would tell visitors "No categories".
 */
function hide_empty_categories( string $html ): string {
	return str_contains( $html, 'class="cat-item-none"' ) ? '' : $html;
}
