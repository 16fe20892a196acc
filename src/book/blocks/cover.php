<?php
/**
 * The "Book cover" style of the Featured Image block: an image, or else a typographic cover.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Blocks;

use Flyleaf\Book\Book;
use WP_Block;

use function Flyleaf\Book\image_shape;
use function Flyleaf\Book\word_width;
use function Flyleaf\Shared\enqueue_style;
use function Flyleaf\Shared\has_class;
use function Flyleaf\Shared\Text\add_class;
use function Flyleaf\Shared\Text\escape_shortcodes;
use function Flyleaf\Shared\Text\escape_text;
use function Flyleaf\Shared\Text\shorten_at_word;

const COVER_CLASS = 'is-style-book-cover';

const COVER_TONES  = 11;
const COVER_MOTIFS = 4;

/**
 * How many characters a cover has room for.
 */
const COVER_TITLE_LENGTH  = 72;
const COVER_AUTHOR_LENGTH = 36;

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
 * Makes a "Book cover" Featured Image block show its book's cover.
 *
 * @param array<string, mixed> $args The block type's settings.
 * @return array<string, mixed>
 */
function extend_featured_image( array $args, string $name ): array {
	if ( 'core/post-featured-image' !== $name ) {
		return $args;
	}

	$render = $args['render_callback'];

	$args['uses_context'][]  = Book::CONTEXT;
	$args['render_callback'] = static function ( array $attributes, string $content, WP_Block $block ) use ( $render ): string {
		$book         = Book::of_block( $block );
		$render_image = fn( array $settings ): string => (string) $render( $settings, $content, $block );
		if ( has_class( $block->parsed_block, COVER_CLASS ) ) {
			return render_cover( $book, $attributes, $render_image );
		}

		// Given no post, core would show the image of the post around a Book block.
		return $book->post_id ? $render_image( $attributes ) : '';
	};

	return $args;
}

/**
 * Renders a cover block. For a post, core's own callback does it, so that the block's link and size settings apply.
 *
 * @param array<string, mixed>                   $attributes The block's attributes.
 * @param callable(array<string, mixed>): string $render     Core's callback.
 */
function render_cover( Book $book, array $attributes, callable $render ): string {
	if ( ! $book->exists() ) {
		// A post with no book has no cover, only its featured image as it is.
		$uncropped = array_diff_key( $attributes, array_flip( array( 'aspectRatio', 'scale' ) ) );

		return $book->post_id ? style_cover( $render( $uncropped ), true ) : '';
	}
	if ( ! $book->post_id ) {
		return cover_figure( $book, get_block_wrapper_attributes(), $attributes['sizeSlug'] ?? 'medium' );
	}

	$image_id = $book->image_id();
	$is_whole = is_shown_whole( $image_id );
	$changes  = ( $is_whole ? array( 'aspectRatio' => '' ) : array() ) + ( '' === $book->url ? array() : array( 'isLink' => true ) );

	$swap     = fn(): int => $image_id;
	$fallback = fn( string $image ): string => '' === $image ? typographic_cover( $book ) : $image;
	add_filter( 'post_thumbnail_id', $swap, PHP_INT_MAX );
	add_filter( 'post_thumbnail_html', $fallback );
	$html = $render( $changes + $attributes );
	remove_filter( 'post_thumbnail_id', $swap, PHP_INT_MAX );
	remove_filter( 'post_thumbnail_html', $fallback );

	return style_cover( $html, $is_whole );
}

/**
 * A cover with no link, for where core's block cannot render one.
 *
 * @param string $attributes The figure's attributes, escaped.
 * @param string $size       An image size.
 */
function cover_figure( Book $book, string $attributes, string $size ): string {
	$image_id = $book->image_id();
	$extra    = array(
		'class' => 'wp-post-image',
		'alt'   => cover_label( $book->title() ),
	);
	$image    = $image_id ? escape_shortcodes( wp_get_attachment_image( $image_id, $size, false, $extra ) ) : typographic_cover( $book );

	return style_cover( "<figure $attributes>$image</figure>", is_shown_whole( $image_id ) );
}

/**
 * Whether an image would lose too much if it were cropped to the shape of a book.
 */
function is_shown_whole( int $image_id ): bool {
	return in_array( image_shape( $image_id ), array( 'square', 'wide' ), true );
}

/**
 * Loads the covers' stylesheet, and marks a figure whose image is not cropped.
 */
function style_cover( string $figure, bool $is_whole ): string {
	enqueue_style( 'book/css/cover.css' );

	return $is_whole ? add_class( $figure, 'is-uncropped' ) : $figure;
}

/**
 * The cover of a book with no image in the media library. It shows under a `cover_url` image that fails to load.
 *
 * Mirrors editor/cover.tsx; both must pass tests/fixtures/book-covers.json.
 */
function typographic_cover( Book $book ): string {
	$title  = $book->title();
	$author = (string) $book->get( 'author' );
	$url    = (string) $book->get( 'cover_url' );
	$hash   = cover_hash( $title . $author );
	$words  = shorten_at_word( $book->split_title()[0], COVER_TITLE_LENGTH );

	return sprintf(
		'<span class="flyleaf-cover has-tone-%d has-motif-%d has-%s-title" role="img" aria-label="%s">'
			. '<span class="flyleaf-cover__title" dir="auto" style="--flyleaf-word: %d;">%s</span>'
			. '<span class="flyleaf-cover__author" dir="auto">%s</span>%s</span>',
		$hash % COVER_TONES,
		$hash % COVER_MOTIFS,
		cover_title_size( $words ),
		escape_text( cover_label( $title ) ),
		word_width( $words ),
		escape_text( $words ),
		escape_text( shorten_at_word( $author, COVER_AUTHOR_LENGTH ) ),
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
