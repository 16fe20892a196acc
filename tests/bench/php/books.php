<?php
/**
 * The books to review. A shorter list is always the start of a longer one.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Bench;

use Generator;
use RuntimeException;
use SplFileObject;

/**
 * Reads a CSV file with the columns `title` and `authors`, and splits "Title (Series, #2)".
 *
 * @param string $path The file.
 * @throws RuntimeException If a column is missing.
 */
function read_books( string $path ): Generator {
	$file    = new SplFileObject( $path );
	$columns = array_flip( array_map( 'strval', (array) $file->fgetcsv( ',', '"', '' ) ) );
	if ( ! isset( $columns['title'], $columns['authors'] ) ) {
		throw new RuntimeException( 'The file of books needs the columns "title" and "authors".' );
	}

	while ( ! $file->eof() ) {
		$row   = $file->fgetcsv( ',', '"', '' );
		$title = trim( $row[ $columns['title'] ] ?? '' );
		if ( '' !== $title ) {
			preg_match( '/^(.+?) \(([^()#]+?),? #([\d.-]+)[^()]*\)$/u', $title, $parts );
			yield array(
				'title'           => $parts[1] ?? $title,
				'author'          => $row[ $columns['authors'] ] ?? null,
				'series'          => $parts[2] ?? null,
				'series_position' => $parts[3] ?? null,
			);
		}
	}
}

/**
 * Invents books without end. Some authors write many, and a third are in a series.
 *
 * @param Prose $prose The source of words.
 */
function invent_books( Prose $prose ): Generator {
	$authors = array_map( fn() => $prose->name() . ' ' . $prose->name(), range( 1, 5000 ) );

	while ( true ) {
		$author    = $prose->between( 0, 3 ) ? $prose->pick( $authors ) : $prose->skewed( $authors );
		$in_series = 0 === $prose->between( 0, 2 );
		yield array(
			'title'           => ucwords( $prose->words( $prose->between( 1, 4 ) ) ) . ' ' . $prose->name(),
			'author'          => $author,
			'series'          => $in_series ? 'The ' . strtok( $author, ' ' ) . ' Cycle' : null,
			'series_position' => $in_series ? $prose->between( 1, 7 ) : null,
		);
	}
}
