<?php
/**
 * Reads the snippet that Goodreads offers for pasting a review into a blog.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Adopt\Text;

use Flyleaf\Adopt\Finding;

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

		$finding        = new Finding();
		$finding->words = array( $content->lines[ $line ] );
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
