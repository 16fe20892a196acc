<?php
/**
 * Reads the details that a post lists: lines such as "Pages: 352", and the snippet that Goodreads offers for blogs.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Adopt\Text;

use Flyleaf\Adopt\Finding;

use function Flyleaf\Adopt\Values\agree;
use function Flyleaf\Adopt\Values\could_be_names;
use function Flyleaf\Adopt\Values\field_for_label;

/**
 * A lone detail counts only this many lines from the top or the end. In between it may be a picture's "Source:".
 */
const EDGE_LINES = 4;

/**
 * Reads a post's details.
 *
 * @param list<string> $lines Its text.
 * @return Finding|null Null if they are those of several books.
 */
function read_details( array $lines ): ?Finding {
	$finding = new Finding();
	$details = array_filter( array_map( fn( int $index ) => labelled_values( $lines[ $index ], $lines[ $index + 1 ] ?? '' ), array_keys( $lines ) ) );

	foreach ( $details as $index => $pairs ) {
		$is_listed = min( $index, count( $lines ) - 1 - $index ) < EDGE_LINES
			|| count( $pairs ) > 1
			|| array_intersect_key( $details, array_flip( array( $index - 2, $index - 1, $index + 1, $index + 2 ) ) );

		foreach ( $pairs as list( $name, $value, $words ) ) {
			$detail = $is_listed || in_array( $name, array( 'title', 'author', 'isbn', 'length' ), true ) ? read_detail( $name, $value ) : new Finding();
			if ( contradicts( $finding, $detail ) ) {
				return null;
			}
			$detail->words = $detail->book || $detail->genres ? array( $words ) : array();
			$finding->merge( $detail );
		}
	}

	return $finding;
}

/**
 * Finds the known labels on a line. It may have several: "Pages: 352 | Format: Paperback".
 *
 * @param string $next The line below, which holds the value of a label that stands alone.
 * @return list<array{string, string, string}> Each one's field, value and whole text.
 */
function labelled_values( string $line, string $next ): array {
	$pairs = array();
	foreach ( strlen( $line ) < 600 ? (array) preg_split( '/ (?:[|•·]|\/\/) (?=[^:|]{2,24}:)/u', $line ) : array() as $part ) {
		$name = preg_match( '/^[^\pL#]{0,4}(.{2,24}?) ?(?:[:：|](?!in:)| [-–—] ) ?(.*)$/u', (string) $part, $parts ) ? field_for_label( $parts[1] ) : null;
		if ( $name && ( '' !== $parts[2] || ! str_contains( $next, ':' ) ) ) {
			$pairs[] = '' === $parts[2] ? array( $name, $next, "$part $next" ) : array( $name, $parts[2], (string) $part );
		}
	}

	return $pairs;
}

/**
 * Reads one detail, unless it is a sentence: "Format: I listened to most of it in the car, which was a mistake."
 */
function read_detail( string $name, string $value ): Finding {
	$finding = new Finding();
	// Links often follow an author, and a date a publisher.
	$value = match ( $name ) {
		'author'    => (string) preg_replace( array( '/^by /i', '/ ?[(\[|].*$/u' ), '', $value ),
		'publisher' => (string) preg_replace( '/,? \(?(?:on )?(?:\d{1,2}\pL{0,2}\.? )?(?:(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)\pL*\.? )?(?:\d{1,2}\pL{0,2},? )?\d{4}\)?$/u', '', $value ),
		default     => $value,
	};

	$is_plausible = match ( $name ) {
		'author', 'narrator', 'contributors' => could_be_names( $value ),
		'title', 'content_warnings'          => strlen( $value ) < 300,
		'source'                             => substr_count( $value, ' ' ) < 20 && ! str_contains( $value, '://' ),
		'format'                             => substr_count( $value, ' ' ) < 4,
		default                              => substr_count( $value, ' ' ) < 10,
	};
	// An audiobook's "Length" is in hours.
	if ( $is_plausible && ! $finding->read( $name, $value ) && 'length' === $name && preg_match( '/\d ?h/i', $value ) ) {
		$finding->read( 'duration', $value );
	}

	return $finding;
}

/**
 * Whether two findings are of different books.
 */
function contradicts( Finding $one, Finding $other ): bool {
	foreach ( array( 'title', 'author' ) as $name ) {
		if ( $one->has( $name ) && $other->has( $name ) && ! agree( (string) $one->book[ $name ], (string) $other->book[ $name ] ) ) {
			return true;
		}
	}

	return false;
}

/**
 * Reads each snippet: a link to a book, "by" and a link to its author, on a line above "My rating:".
 *
 * @return list<Finding>
 */
function read_snippets( Content $content ): array {
	$findings = array();
	foreach ( $content->links as $index => list( 'href' => $href, 'text' => $title ) ) {
		$author = $content->links[ $index + 1 ] ?? null;
		if ( ! $author || ! preg_match( '~^https?://(?:www\.)?goodreads\.com/book/show/\d+[^?#]*~', $href, $book ) || ! str_contains( $author['href'], '/author/show/' ) ) {
			continue;
		}

		$line   = array_search( "$title by {$author['text']}", $content->lines, true );
		$covers = wp_list_filter( $content->images, array( 'link' => $href ) );
		if ( false === $line || ! ( $covers || str_starts_with( $content->lines[ $line + 1 ] ?? '', 'My rating' ) ) ) {
			continue;
		}

		$finding = new Finding( words: array( $content->lines[ $line ] ) );
		$finding->read( 'title', $title );
		$finding->read( 'author', $author['text'] );
		$finding->read( 'goodreads_url', $book[0] );
		$finding->read( 'cover_url', full_size_cover( current( $covers )['src'] ?? '' ) );
		$findings[] = $finding;
	}

	return $findings;
}

/**
 * The snippet's cover is a thumbnail, whose size is a suffix such as `._SX98_`. A book with no cover has a stand-in.
 */
function full_size_cover( string $url ): string {
	return str_contains( $url, '/nophoto/' ) ? '' : (string) preg_replace( '/\.(?:_S[XY]\d+)+_(?=\.\w+$)/', '', $url );
}
