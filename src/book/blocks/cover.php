<?php
/**
 * Covers: the featured image, else `cover_url`, else a typographic cover.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Blocks;

use WP_Block;

use function Flyleaf\Book\book_title;
use function Flyleaf\Book\can_see_fields;
use function Flyleaf\Book\get_field;
use function Flyleaf\Book\plain_post_title;
use function Flyleaf\Shared\enqueue_style;
use function Flyleaf\Shared\has_class;
use function Flyleaf\Shared\Text\escape_shortcodes;
use function Flyleaf\Shared\Text\escape_text;

const COVER_TONES  = 11;
const COVER_MOTIFS = 4;

/**
 * Offers "Book cover" as a style of the Featured Image block.
 */
function register_cover_style(): void {
	register_block_style(
		'core/post-featured-image',
		array(
			'name'  => 'book-cover',
			'label' => __( 'Book cover', 'flyleaf' ),
		)
	);
}

/**
 * Makes a "Book cover" Featured Image block fall back to cover_html() when its post has no image.
 *
 * Core's own callback still renders it, so the block's link, size and spacing settings apply.
 *
 * @param array<string, mixed> $args The block type's settings.
 * @return array<string, mixed>
 */
function add_cover_fallback( array $args, string $name ): array {
	if ( 'core/post-featured-image' !== $name ) {
		return $args;
	}

	$render = $args['render_callback'];

	$args['render_callback'] = static function ( array $attributes, string $content, WP_Block $block ) use ( $render ): string {
		if ( ! has_class( $block->parsed_block, 'is-style-book-cover' ) ) {
			return (string) $render( $attributes, $content, $block );
		}

		enqueue_style( 'book/css/cover.css' );

		$fallback = fn( string $image, int $post_id ): string => '' === $image ? cover_html( $post_id ) : $image;
		add_filter( 'post_thumbnail_html', $fallback, 10, 2 );
		$html     = (string) $render( $attributes, $content, $block );
		remove_filter( 'post_thumbnail_html', $fallback );

		return $html;
	};

	return $args;
}

/**
 * A typographic cover. A `cover_url` image is laid over it, so the text shows if the image fails to load.
 */
function cover_html( int $post_id ): string {
	$is_visible = can_see_fields( $post_id );
	$title      = $is_visible ? book_title( $post_id ) : plain_post_title( $post_id );
	$author     = $is_visible ? (string) get_field( $post_id, 'author' ) : '';
	$url        = $is_visible ? (string) get_field( $post_id, 'cover_url' ) : '';
	$hash       = cover_hash( $title . $author );

	return sprintf(
		'<span class="flyleaf-cover has-tone-%d has-motif-%d has-%s-title" role="img" aria-label="%s"><span class="flyleaf-cover__title">%s</span><span class="flyleaf-cover__author">%s</span>%s</span>',
		$hash % COVER_TONES,
		$hash % COVER_MOTIFS,
		cover_title_size( $title ),
		escape_text( cover_label( $title ) ),
		escape_text( $title ),
		escape_text( $author ),
		'' === $url ? '' : remote_cover_image( $url )
	);
}

/**
 * A cover's accessible name.
 *
 * @param string $title The book's title, as plain text.
 */
function cover_label( string $title ): string {
	/* translators: %s: A book's title. */
	return '' === $title ? __( 'Book cover', 'flyleaf' ) : sprintf( __( 'Cover of %s', 'flyleaf' ), $title );
}

/**
 * The image for a `cover_url`.
 */
function remote_cover_image( string $url ): string {
	$attributes = array(
		'width'  => 400,
		'height' => 600,
	);

	$html = sprintf( '<img class="flyleaf-cover__image" src="%s" alt="" referrerpolicy="no-referrer"', escape_shortcodes( esc_url( $url ) ) );
	foreach ( $attributes + wp_get_loading_optimization_attributes( 'img', $attributes, 'the_post_thumbnail' ) as $name => $value ) {
		$html .= sprintf( ' %s="%s"', $name, esc_attr( (string) $value ) );
	}

	return "$html>";
}

/**
 * Picks a book's colour and motif. The hash is simple so that editor/cover.tsx can compute it too.
 *
 * @param string $text The title and author.
 */
function cover_hash( string $text ): int {
	$hash = 0;
	foreach ( (array) unpack( 'C*', $text ) as $byte ) {
		$hash = ( $hash * 31 + (int) $byte ) % 65521;
	}

	return $hash;
}

/**
 * A title's size class: `short`, `medium` or `long`.
 */
function cover_title_size( string $title ): string {
	$length       = mb_strlen( $title );
	$longest_word = max( array_map( 'mb_strlen', explode( ' ', $title ) ) );

	return match ( true ) {
		$length > 44 || $longest_word > 13 => 'long',
		$length > 20 || $longest_word > 9  => 'medium',
		default                            => 'short',
	};
}
