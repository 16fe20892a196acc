<?php
/**
 * The `flyleaf/book` block bindings source. Mirrors model/binding.ts; both must pass tests/fixtures/book-bindings.json.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Blocks;

use Flyleaf\Book\Book;
use Flyleaf\Book\Field;
use WP_Block;

use function Flyleaf\Book\book_title_html;
use function Flyleaf\Book\field_for_meta_key;
use function Flyleaf\Book\field_html;
use function Flyleaf\Book\field_text;
use function Flyleaf\Book\fields;
use function Flyleaf\Book\parse_value;
use function Flyleaf\Book\rating_text;
use function Flyleaf\Book\split_authors;
use function Flyleaf\Book\stars_html;
use function Flyleaf\Shared\Text\escape_text;
use function Flyleaf\Shared\Text\has_rtl;

const BINDING_SOURCE = 'flyleaf/book';

/**
 * Block attributes that hold HTML. Core escapes all the others itself.
 */
const HTML_ATTRIBUTES = array( 'content', 'text', 'caption' );

/**
 * Registers the source.
 */
function register_binding_source(): void {
	register_block_bindings_source(
		BINDING_SOURCE,
		array(
			'label'              => __( 'Book', 'flyleaf' ),
			'uses_context'       => array( 'postId', 'postType', Book::CONTEXT ),
			'get_value_callback' => __NAMESPACE__ . '\get_binding_value',
		)
	);
}

/**
 * The value of one bound attribute.
 *
 * @param array<mixed> $args `key`, and optionally `format`, `fallback`, `search` or `value`.
 * @return string|null Null if there is nothing to show.
 */
function get_binding_value( array $args, WP_Block $block, string $attribute ): ?string {
	$book    = Book::of_block( $block );
	$field   = bound_field( BINDING_SOURCE, $args );
	$is_html = in_array( $attribute, HTML_ATTRIBUTES, true );
	$stars   = fixed_rating( $field, $args );

	if ( null !== $stars ) {
		return $is_html ? stars_html( $stars, rating_text( $stars ) ) : rating_text( $stars );
	}

	// Within a sentence or a button, a title stays in one piece.
	$is_title = 'content' === $attribute && array( 'key' => 'title' ) === $args;

	if ( ! $field || null === $book->get( $field->name ) ) {
		$fallback = binding_fallback( $book, $field, $args );
		if ( ! $is_html || null === $fallback ) {
			return $fallback;
		}

		$html = escape_text( $fallback );
		if ( isset( $args['fallback'] ) ) {
			return $html;
		}

		return link_title( $is_title ? book_title_html( $book ) : $html, $book, $field, $block );
	}

	if ( 'url' === $attribute ) {
		return (string) $book->get( $field->name );
	}

	$format = format_argument( $args['format'] ?? null ) ?? '%s';
	if ( ! $is_html ) {
		return str_replace( '%s', (string) field_text( $book, $field ), $format );
	}

	$html = $is_title ? book_title_html( $book ) : (string) field_html( $book, $field );
	if ( $book->post_id ) {
		/**
		 * Filters a review's field as HTML, in a bound block.
		 *
		 * @param string   $html    The escaped, formatted value.
		 * @param string   $name    The field's name.
		 * @param int      $post_id The review.
		 * @param WP_Block $block   The bound block.
		 */
		$html = apply_filters( 'flyleaf_book_field_html', $html, $field->name, $book->post_id, $block );
	}

	$html = link_title( $html, $book, $field, $block );

	// A name that runs right to left must not reorder the words around it.
	if ( '%s' !== $format && has_rtl( $html ) ) {
		$html = "<span dir=\"auto\">$html</span>";
	}

	return str_replace( '%s', $html, escape_text( $format ) );
}

/**
 * Links a title in a Book block to its review, unless it is a button's text or a filter has linked it.
 */
function link_title( string $html, Book $book, ?Field $field, WP_Block $block ): string {
	$can_link = '' !== $book->url && 'title' === $field?->name && 'core/button' !== $block->name && ! str_contains( $html, '<a ' );

	return $can_link ? sprintf( '<a class="flyleaf-book__link" href="%s">%s</a>', esc_url( $book->url ), $html ) : $html;
}

/**
 * Returns an argument only if it contains `%s`. Without one it would hide the value.
 */
function format_argument( mixed $text ): ?string {
	return is_string( $text ) && str_contains( $text, '%s' ) ? $text : null;
}

/**
 * The fixed rating in a binding's `value`, as in a legend. It overrides the post's rating.
 *
 * @param array<mixed> $args The binding's arguments.
 */
function fixed_rating( ?Field $field, array $args ): ?float {
	$value = 'rating' === $field?->type && isset( $args['value'] ) ? parse_value( $field->name, $args['value'] ) : null;

	return is_float( $value ) ? $value : null;
}

/**
 * A URL that searches for a review's book by title and first author.
 *
 * @param mixed $search A URL with `%s` for the search text.
 */
function book_search_url( Book $book, mixed $search ): ?string {
	$search = format_argument( $search );
	if ( null === $search || ! $book->exists() ) {
		return null;
	}

	$author = split_authors( (string) $book->get( 'author' ) )[0] ?? '';
	$words  = trim( $book->title() . " $author" );

	return '' === $words ? null : str_replace( '%s', rawurlencode( $words ), $search );
}

/**
 * The value for an empty field: the `search` URL, then `fallback`, then (for a review's title) the post's title.
 *
 * @param array<mixed> $args The binding's arguments.
 */
function binding_fallback( Book $book, ?Field $field, array $args ): ?string {
	$fallback = book_search_url( $book, $args['search'] ?? null ) ?? $args['fallback'] ?? null;

	if ( null === $fallback && 'title' === $field?->name && $book->exists() ) {
		$fallback = $book->title();
	}

	return is_scalar( $fallback ) && '' !== (string) $fallback ? (string) $fallback : null;
}

/**
 * The field that a `flyleaf/book` or `core/post-meta` binding points to.
 */
function bound_field( mixed $source, mixed $args ): ?Field {
	$key = is_array( $args ) && is_string( $args['key'] ?? null ) ? $args['key'] : '';

	return match ( $source ) {
		BINDING_SOURCE   => fields( needs_labels: false )[ $key ] ?? null,
		'core/post-meta' => field_for_meta_key( $key ),
		default          => null,
	};
}

/**
 * Whether a binding uses our source, or a book field's meta key.
 *
 * @param mixed $binding One entry of a block's `metadata.bindings`.
 */
function is_book_binding( mixed $binding ): bool {
	$source = is_array( $binding ) ? $binding['source'] ?? '' : '';

	return BINDING_SOURCE === $source || ( $source && bound_field( $source, $binding['args'] ?? null ) );
}

/**
 * Applies our escaping and visibility check when `core/post-meta` shows a book field.
 *
 * @param array<mixed> $args Its arguments.
 */
function filter_post_meta_binding( mixed $value, string $source, array $args, mixed $block, string $attribute ): mixed {
	$field = 'core/post-meta' === $source && is_scalar( $value ) ? bound_field( $source, $args ) : null;
	if ( ! $field ) {
		return $value;
	}
	if ( null === Book::of_post( (int) ( $block->context['postId'] ?? 0 ) )->get( $field->name ) ) {
		return null;
	}

	return in_array( $attribute, HTML_ATTRIBUTES, true ) ? escape_text( (string) $value ) : $value;
}

/**
 * Puts the final value into an empty paragraph, as core would. Core starts a parser for each, and a grid has dozens.
 *
 * @return mixed Null if the value is in place, so that core leaves the block alone.
 */
function fill_paragraph( mixed $value, string $source, mixed $args, mixed $block, string $attribute ): mixed {
	$is_ours      = BINDING_SOURCE === $source && 'content' === $attribute && is_string( $value );
	$is_paragraph = $is_ours && $block instanceof WP_Block && 'core/paragraph' === $block->name;
	$markup       = $is_paragraph ? $block->inner_html : '';
	if ( ! $is_paragraph || 1 !== substr_count( $markup, '></p>' ) || 2 !== substr_count( $markup, '<' ) ) {
		return $value;
	}

	// A grid repeats the same stars and the same authors.
	static $filtered = array();

	$filtered[ $value ] ??= wp_kses_post( $value );
	$block->inner_content = array( str_replace( '></p>', ">$filtered[$value]</p>", $markup ) );

	return null;
}

/**
 * Escapes shortcodes in the HTML attributes of a bound block. Those that the owner typed in its text still run.
 *
 * @param array<string, mixed> $parsed The parsed block.
 */
function escape_bound_attributes( mixed $html, array $parsed ): mixed {
	$is_bound = array_filter( (array) ( $parsed['attrs']['metadata']['bindings'] ?? array() ), is_book_binding( ... ) );

	return $is_bound && is_string( $html ) && str_contains( $html, '[' ) ? wp_replace_in_html_tags( $html, array( '[' => '&#91;' ) ) : $html;
}
