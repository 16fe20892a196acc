<?php
/**
 * Fills an empty site as a blog of many years. Arguments: how many reviews, and perhaps a CSV file of books.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Bench;

require_once __DIR__ . '/books.php';
require_once __DIR__ . '/class-aged-blog.php';
require_once __DIR__ . '/class-prose.php';
require_once __DIR__ . '/library.php';

/**
 * The file's books, and then invented ones without end. Every 10,000 of those have new authors.
 *
 * @param Prose       $prose The source of words.
 * @param string|null $file  A CSV file.
 */
function all_books( Prose $prose, ?string $file ): \Generator {
	yield from $file ? read_books( $file ) : array();

	while ( true ) {
		yield from new \LimitIterator( invent_books( $prose ), 0, 10000 );
	}
}

/**
 * Adds the reviews, and an ordinary post for every twenty. A smaller site is the start of a larger one.
 *
 * @param int         $count How many.
 * @param string|null $file  Where their books come from.
 */
function seed( int $count, ?string $file ): void {
	$prose = new Prose( 1 );
	$blog  = new Aged_Blog( $prose );
	$books = all_books( $prose, $file );

	for ( $number = 1; $number <= $count; $number++, $books->next() ) {
		$blog->add_review( $books->current(), 250 === $number % 500 ? 'secret' : '' );
		if ( 0 === $number % 20 ) {
			$blog->add_post( ucfirst( $prose->words( 5 ) ), $blog->random_date() );
		}
		if ( 0 === $number % 500 ) {
			$blog->flush();
		}
	}

	$blog->flush();
	$blog->count_terms();
	// Stored, so that the parent shows as many as Flyleaf.
	update_option( \Flyleaf\Query\Loops\PER_PAGE_CHOSEN, true, true );
	update_option( 'posts_per_page', 12 );
}

seed( (int) $args[0], $args[1] ?? null );
