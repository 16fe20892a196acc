<?php
/**
 * The `flyleaf/archive` block bindings source: figures about the author or series being viewed.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Query\Archives;

use WP_Block;

use function Flyleaf\Book\Names\count_books;
use function Flyleaf\Book\Names\reviews_in_term;
use function Flyleaf\Book\stars_html;
use function Flyleaf\Query\Loops\post_ids;
use function Flyleaf\Shared\Text\format_integer;
use function Flyleaf\Shared\Text\plain_text;

use const Flyleaf\Book\Blocks\HTML_ATTRIBUTES;

const SUMMARY_SOURCE = 'flyleaf/archive';

/**
 * Registers the source.
 */
function register_summary_source(): void {
	register_block_bindings_source(
		SUMMARY_SOURCE,
		array(
			'label'              => __( 'Author or series', 'flyleaf' ),
			'get_value_callback' => __NAMESPACE__ . '\get_summary_value',
		)
	);
}

/**
 * The value of one bound attribute.
 *
 * @param array<mixed> $args `key`: `books` or `rating`.
 * @return string Empty if there is nothing to show.
 */
function get_summary_value( array $args, WP_Block $block, string $attribute ): string {
	$reviews = visible_reviews();
	$ratings = array_filter( array_column( $reviews, 'rating' ) );

	return match ( $args['key'] ?? '' ) {
		'books'  => $reviews ? esc_html( books_text( count_books( $reviews ), count( $reviews ) ) ) : '',
		'rating' => $ratings ? average_rating( array_sum( $ratings ) / count( $ratings ), in_array( $attribute, HTML_ATTRIBUTES, true ) ) : '',
		default  => '',
	};
}

/**
 * The page's reviews, whatever the visitor has searched for.
 *
 * @return array<int, array{title: string, isbn: string, position: string, rating: float}>
 */
function visible_reviews(): array {
	$term = archive_term( $GLOBALS['wp_the_query'] );
	if ( ! $term ) {
		return array();
	}

	// This is narrowed as the grid is: by language, and by what the visitor may see.
	$reviews = reviews_in_term( $term );
	$ids     = post_ids(
		array(
			'post__in'            => array( 0, ...array_keys( $reviews ) ),
			'orderby'             => 'none',
			'nopaging'            => true,
			'no_found_rows'       => true,
			'ignore_sticky_posts' => true,
		)
	);

	return array_intersect_key( $reviews, array_flip( $ids ) );
}

/**
 * Formats the number of books, and of reviews if a re-read makes that differ.
 */
function books_text( int $books, int $reviews ): string {
	/* translators: %s: A number of books. */
	$text = sprintf( _n( '%s book', '%s books', $books, 'flyleaf' ), format_integer( $books ) );

	/* translators: 1: A number of books, such as "3 books". 2: A number of reviews. */
	return $books === $reviews ? $text : sprintf( _n( '%1$s in %2$s review', '%1$s in %2$s reviews', $reviews, 'flyleaf' ), $text, format_integer( $reviews ) );
}

/**
 * Formats the average rating. In HTML it has stars, which screen readers skip because the words say the same.
 */
function average_rating( float $rating, bool $is_html ): string {
	/* translators: %s: A rating, such as 4.2. */
	$text = sprintf( __( 'Average rating %s', 'flyleaf' ), number_format_i18n( $rating, 1 ) );

	return $is_html ? esc_html( $text ) . ' <span aria-hidden="true">' . stars_html( round( $rating, 2 ), '' ) . '</span>' : $text;
}

/**
 * Hides a paragraph that has no figure to show.
 *
 * @param array<string, mixed> $parsed The parsed block.
 */
function hide_empty_summary( string $html, array $parsed ): string {
	return SUMMARY_SOURCE === ( $parsed['attrs']['metadata']['bindings']['content']['source'] ?? '' ) && '' === plain_text( $html ) ? '' : $html;
}
