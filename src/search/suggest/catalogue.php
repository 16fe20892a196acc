<?php
/**
 * Builds the catalogue: the titles, names and ratings that the browser searches. engine/catalogue.ts describes its format.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Suggest;

use WP_Term;

use function Flyleaf\Book\Names\find_terms;
use function Flyleaf\Book\Names\key_of;
use function Flyleaf\Book\Names\name_of;
use function Flyleaf\Book\Names\slug_of;
use function Flyleaf\Book\Names\split_names;
use function Flyleaf\Book\rating_text;
use function Flyleaf\Book\split_title;
use function Flyleaf\Book\Table\book_summaries;
use function Flyleaf\Book\title_or_untitled;
use function Flyleaf\Query\reviews_query_args;
use function Flyleaf\Search\Text\vocabulary;
use function Flyleaf\Shared\free_runtime_cache;

use const Flyleaf\Book\Names\TAXONOMIES;

/**
 * How many terms are loaded at a time, to bound the memory.
 */
const CHUNK_SIZE = 500;

/**
 * The query for the public reviews, in the order that settles ties.
 *
 * @return array<string, mixed>
 */
function newest_reviews_args( int $limit ): array {
	return array(
		'orderby'        => array_fill_keys( array( 'date', 'ID' ), 'DESC' ),
		'posts_per_page' => $limit,
	) + reviews_query_args();
}

/**
 * Returns the catalogue of some reviews. It is stored by column, which compresses better than by row.
 *
 * @param int[] $ids Reviews that the visitor may see, in the order that settles ties.
 * @return array<string, mixed>
 */
function build_catalogue( array $ids ): array {
	$books   = book_summaries( $ids );
	$ids     = array_keys( $books );
	$titles  = array_map( title_or_untitled( ... ), array_column( $books, 'title' ) );
	$ratings = array_map( fn( float $rating ) => (int) ( $rating * 4 ), array_column( $books, 'rating' ) );
	$rated   = array_filter( array_unique( $ratings ) );

	return array(
		'ids'          => array_map( fn( int $id, int $before ) => $id - $before, $ids, array_slice( array( 0, ...$ids ), 0, -1 ) ),
		'titles'       => array_map( mark_subtitle( ... ), $titles, array_column( $books, 'series' ) ),
		'ratings'      => $ratings,
		'positions'    => array_column( $books, 'series_position' ),
		'author'       => list_names( 'author', array_column( $books, 'author' ) ),
		'series'       => list_names( 'series', array_column( $books, 'series' ) ),
		'ratingLabels' => (object) array_combine( $rated, array_map( fn( int $quarters ) => rating_text( $quarters / 4 ), $rated ) ),
		'vocabulary'   => vocabulary(),
		// A member may see more. This does not say whether any review is hidden.
		'hasHidden'    => has_filter( 'flyleaf_can_see_fields' ),
	);
}

/**
 * Puts a line break before a title's subtitle. That is smaller than sending the rules to the browser.
 */
function mark_subtitle( string $title, string $series ): string {
	$subtitle = split_title( $title, $series )[1];

	return '' === $subtitle ? $title : substr_replace( $title, "\n", -strlen( $subtitle ), 0 );
}

/**
 * Lists each author or series once, and refers to it by number from its books.
 *
 * @param string[] $values Each book's field.
 * @return array{names: string[], slugs: object, books: int[][], url: string[]}
 */
function list_names( string $field, array $values ): array {
	$keys    = array();
	$numbers = array();
	$names   = array();
	$books   = array();
	foreach ( $values as $value ) {
		$own = array();
		foreach ( split_names( $field, $value ) as $name ) {
			$number             = $numbers[ $keys[ $name ] ??= key_of( $field, $name ) ] ??= count( $names );
			$names[ $number ] ??= $name;
			$own[ $number ]     = $number;
		}
		$books[] = array_values( $own );
	}

	$slugs = array();
	$term  = null;
	foreach ( array_chunk( $numbers, CHUNK_SIZE, true ) as $chunk ) {
		$terms = find_terms( $field, array_keys( $chunk ) );
		$term  = $terms ? reset( $terms ) : $term;
		foreach ( $chunk as $key => $number ) {
			// A name that has no term yet gets one when its page is asked for.
			$names[ $number ] = isset( $terms[ $key ] ) ? name_of( $terms[ $key ] ) : $names[ $number ];
			$slug             = rawurldecode( $terms[ $key ]->slug ?? slug_of( $field, $names[ $number ] ) );
			if ( usual_slug( $names[ $number ] ) !== $slug ) {
				$slugs[ $number ] = $slug;
			}
		}
		if ( CHUNK_SIZE === count( $chunk ) ) {
			free_runtime_cache();
		}
	}

	return compact( 'names', 'books' ) + array(
		'slugs' => (object) $slugs,
		'url'   => url_around_slug( $field, $term ),
	);
}

/**
 * What comes before and after the slug in the address of a name's page.
 *
 * @param WP_Term|null $term Any term of the field, since plugins change only real links.
 * @return string[]
 */
function url_around_slug( string $field, ?WP_Term $term ): array {
	$link  = $term ? get_term_link( $term ) : null;
	$link  = is_string( $link ) ? wp_make_link_relative( $link ) : '';
	$start = $term ? strripos( $link, $term->slug ) : false;

	return $term && $start
		? array( substr( $link, 0, $start ), substr( $link, $start + strlen( $term->slug ) ) )
		: array( wp_make_link_relative( home_url( '/?' . TAXONOMIES[ $field ] . '=' ) ), '' );
}

/**
 * The slug that the browser assumes for a name, so that most need not be sent.
 */
function usual_slug( string $name ): string {
	return (string) preg_replace( '/[ .]+/', '-', strtolower( $name ) );
}
