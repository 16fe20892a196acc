<?php
/**
 * Writes a Goodreads export of invented books. Arguments: the file, and how many.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Bench;

use SplFileObject;

use function Flyleaf\Book\add_check_digit;

require_once __DIR__ . '/class-prose.php';
require_once __DIR__ . '/books.php';

/**
 * Writes the file.
 *
 * @param string $path  Where.
 * @param int    $count How many books.
 */
function write_export( string $path, int $count ): void {
	$prose   = new Prose( 2 );
	$books   = invent_books( $prose );
	$shelves = array_map( fn() => strtolower( $prose->name() ), range( 1, 60 ) );
	$file    = new SplFileObject( $path, 'w' );
	$write   = fn( array $cells ) => $file->fputcsv( $cells, ',', '"', '' );

	$write( array( 'Book Id', 'Title', 'Author', 'ISBN13', 'My Rating', 'Publisher', 'Binding', 'Number of Pages', 'Original Publication Year', 'Date Read', 'Bookshelves', 'Exclusive Shelf', 'My Review' ) );

	for ( $id = 1; $id <= $count; $id++, $books->next() ) {
		$book = $books->current();
		$write(
			array(
				$id,
				$book['title'] . ( $book['series'] ? " ({$book['series']}, #{$book['series_position']})" : '' ),
				$book['author'],
				'="' . add_check_digit( '978' . ( 100000000 + $id ) ) . '"',
				$prose->between( 0, 5 ),
				$prose->name(),
				'Paperback',
				$prose->between( 90, 900 ),
				$prose->between( 1900, 2024 ),
				gmdate( 'Y/m/d', $prose->between( strtotime( '2010-01-01' ), strtotime( '2025-01-01' ) ) ),
				implode( ', ', array_map( $prose->skewed( ... ), array( $shelves, $shelves, $shelves ) ) ),
				'read',
				implode( '<br/><br/>', array_map( fn() => $prose->words( $prose->between( 40, 90 ) ), range( 1, 3 ) ) ),
			)
		);
	}
}

write_export( $args[0], (int) $args[1] );
