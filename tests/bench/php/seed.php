<?php
/**
 * Fills an empty site with reviews. Arguments: how many, and perhaps a CSV file of books.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Bench;

use function Flyleaf\Book\add_check_digit;
use function Flyleaf\Book\parse_value;

require_once __DIR__ . '/class-prose.php';
require_once __DIR__ . '/books.php';
require_once __DIR__ . '/library.php';

const FIRST_ID = 1000;

/**
 * Adds the reviews.
 *
 * @param int         $count How many.
 * @param string|null $file  Where their books come from.
 * @throws \RuntimeException If the file has too few.
 */
function seed( int $count, ?string $file ): void {
	global $wpdb;

	$prose   = new Prose( 1 );
	$genres  = add_terms( GENRES, 'category' );
	$shelves = add_terms( array_map( fn() => $prose->name() . ' ' . $prose->name(), range( 1, 60 ) ), 'post_tag' );
	$covers  = add_covers( 100 );
	$books   = $file ? read_books( $file ) : invent_books( $prose );
	$posts   = array();
	$meta    = array();
	$terms   = array();
	// The current year needs books, for the Year in books page.
	$end = gmmktime( 0, 0, 0, 12, 31 );

	for ( $id = FIRST_ID; $id < FIRST_ID + $count; $id++, $books->next() ) {
		$book = $books->current() ?? throw new \RuntimeException( "The file has fewer than $count books." );
		$date = gmdate( 'Y-m-d H:i:s', $prose->between( $end - 15 * YEAR_IN_SECONDS, $end ) );

		$posts[] = array( $id, 1, $date, $date, $date, $date, esc_html( $book['title'] ), sanitize_title( "{$book['title']} $id" ), $prose->review(), '', '', '', '' );

		$fields = array(
			'title'    => null,
			'rating'   => $prose->pick( array( null, 1, 2, 2.5, 3, 3, 3.5, 3.75, 4, 4, 4, 4.25, 4.5, 5, 5 ) ),
			'length'   => $prose->between( 90, 900 ),
			'isbn'     => add_check_digit( '978' . $prose->between( 100000000, 999999999 ) ),
			'year'     => $prose->between( 1900, 2024 ),
			'finished' => $id % 9 < 5 ? substr( $date, 0, 10 ) : null,
		) + $book;
		foreach ( array_filter( $fields ) as $name => $text ) {
			$value = parse_value( $name, (string) $text );
			if ( is_scalar( $value ) ) {
				$meta[] = array( $id, "flyleaf_book_$name", $value );
			}
		}
		if ( $prose->between( 0, 1 ) ) {
			$meta[] = array( $id, '_thumbnail_id', $prose->pick( $covers ) );
		}

		foreach ( array_unique( array_map( $prose->skewed( ... ), array( $genres, $genres, $shelves, $shelves, $shelves ) ) ) as $term ) {
			$terms[] = array( $id, $term );
		}
	}

	insert_rows( $wpdb->posts, 'ID, post_author, post_date, post_date_gmt, post_modified, post_modified_gmt, post_title, post_name, post_content, post_excerpt, to_ping, pinged, post_content_filtered', $posts );
	insert_rows( $wpdb->postmeta, 'post_id, meta_key, meta_value', $meta );
	insert_rows( $wpdb->term_relationships, 'object_id, term_taxonomy_id', $terms );
	wp_update_term_count_now( $genres, 'category' );
	wp_update_term_count_now( $shelves, 'post_tag' );
	update_option( 'posts_per_page', 12 );
	\Flyleaf\Search\Index\discard();
}

seed( (int) $args[0], $args[1] ?? null );
