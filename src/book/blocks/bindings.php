<?php
/**
 * The `flyleaf/book` block bindings source. Mirrors model/binding.ts; both must pass tests/fixtures/book-bindings.json.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Blocks;

use Flyleaf\Book\Field;
use WP_Block;

use function Flyleaf\Book\book_title;
use function Flyleaf\Book\can_see_fields;
use function Flyleaf\Book\field_for_meta_key;
use function Flyleaf\Book\field_html;
use function Flyleaf\Book\field_text;
use function Flyleaf\Book\fields;
use function Flyleaf\Book\get_field;
use function Flyleaf\Book\is_visible_review;
use function Flyleaf\Book\parse_value;
use function Flyleaf\Book\plain_post_title;
use function Flyleaf\Book\rating_text;
use function Flyleaf\Book\split_authors;
use function Flyleaf\Book\stars_html;
use function Flyleaf\Shared\Text\escape_text;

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
			'uses_context'       => array( 'postId', 'postType' ),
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
	$post_id  = (int) ( $block->context['postId'] ?? 0 );
	$field    = bound_field( BINDING_SOURCE, $args );
	$is_html  = in_array( $attribute, HTML_ATTRIBUTES, true );
	$fallback = binding_fallback( $post_id, $field, $args );
	$stars    = fixed_rating( $field, $args );

	if ( null !== $stars ) {
		return $is_html ? stars_html( $stars, rating_text( $stars ) ) : rating_text( $stars );
	}

	if ( ! $field || ! has_visible_value( $post_id, $field ) ) {
		return $is_html && null !== $fallback ? escape_text( $fallback ) : $fallback;
	}

	if ( 'url' === $attribute ) {
		return (string) get_field( $post_id, $field->name );
	}

	$format = format_argument( $args['format'] ?? null ) ?? '%s';
	if ( ! $is_html ) {
		return str_replace( '%s', (string) field_text( $post_id, $field ), $format );
	}

	/**
	 * Filters a book field's HTML in a bound block.
	 *
	 * @param string   $html    The escaped, formatted value.
	 * @param string   $name    The field's name.
	 * @param int      $post_id The review.
	 * @param WP_Block $block   The bound block.
	 */
	$html = apply_filters( 'flyleaf_book_field_html', (string) field_html( $post_id, $field ), $field->name, $post_id, $block );

	return str_replace( '%s', $html, escape_text( $format ) );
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
function book_search_url( int $post_id, mixed $search ): ?string {
	$search = format_argument( $search );
	if ( null === $search || ! is_visible_review( $post_id ) ) {
		return null;
	}

	$author = split_authors( (string) get_field( $post_id, 'author' ) )[0] ?? '';
	$words  = trim( book_title( $post_id ) . " $author" );

	return '' === $words ? null : str_replace( '%s', rawurlencode( $words ), $search );
}

/**
 * The value for an empty field: the `search` URL, then `fallback`, then (for a review's title) the post's title.
 *
 * @param array<mixed> $args The binding's arguments.
 */
function binding_fallback( int $post_id, ?Field $field, array $args ): ?string {
	$fallback = book_search_url( $post_id, $args['search'] ?? null ) ?? $args['fallback'] ?? null;

	if ( null === $fallback && 'title' === $field?->name && is_visible_review( $post_id ) ) {
		$fallback = plain_post_title( $post_id );
	}

	return is_scalar( $fallback ) && '' !== (string) $fallback ? (string) $fallback : null;
}

/**
 * The field that a `flyleaf/book` or `core/post-meta` binding points to.
 */
function bound_field( mixed $source, mixed $args ): ?Field {
	$key = is_array( $args ) && is_string( $args['key'] ?? null ) ? $args['key'] : '';

	return match ( $source ) {
		BINDING_SOURCE   => fields()[ $key ] ?? null,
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
	return is_array( $binding ) && ( BINDING_SOURCE === ( $binding['source'] ?? '' ) || bound_field( $binding['source'] ?? '', $binding['args'] ?? null ) );
}

/**
 * Whether a field has a value that the current visitor may see.
 */
function has_visible_value( int $post_id, Field $field ): bool {
	return null !== field_text( $post_id, $field ) && can_see_fields( $post_id );
}

/**
 * Applies our escaping and visibility check when `core/post-meta` shows a book field.
 *
 * @param array<mixed> $args Its arguments.
 */
function filter_post_meta_binding( mixed $value, string $source, array $args, mixed $block, string $attribute ): mixed {
	if ( 'core/post-meta' !== $source || ! is_scalar( $value ) || ! bound_field( $source, $args ) ) {
		return $value;
	}
	if ( ! can_see_fields( (int) ( $block->context['postId'] ?? 0 ) ) ) {
		return null;
	}

	return in_array( $attribute, HTML_ATTRIBUTES, true ) ? escape_text( (string) $value ) : $value;
}
