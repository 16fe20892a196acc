<?php
/**
 * The steps of a run through the whole library. Each records what it asked and filled, so that it can be taken back.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Lookup\Run;

use Flyleaf\Book\Field;
use WP_Error;

use function Flyleaf\Book\fields;
use function Flyleaf\Book\get_field;
use function Flyleaf\Book\split_authors;
use function Flyleaf\Library\Rest\can_edit_review;
use function Flyleaf\Lookup\fill_empty_fields;
use function Flyleaf\Lookup\fill_post;
use function Flyleaf\Lookup\reload_post;
use function Flyleaf\Lookup\Service\find_books_and_works;
use function Flyleaf\Lookup\Service\search_by_name;
use function Flyleaf\Shared\check_queries;
use function Flyleaf\Shared\mark_as_import;

const MAX_CHOICES = 6;

/**
 * Looks up those of some reviews that wait for their ISBN, and that the user may edit.
 *
 * @param int[] $ids The reviews.
 * @return list<array{id: int, filled: string[]}>|WP_Error For each that was looked up, the names of the fields filled.
 */
function look_up_isbns( array $ids, bool $include_private ): array|WP_Error {
	$ids = sendable_queues( array_filter( $ids, can_edit_review( ... ) ), $include_private )['isbn'];
	check_queries( fn() => update_postmeta_cache( $ids ) );

	$isbns = array_map( fn( int $id ) => (string) get_field( $id, 'isbn' ), array_combine( $ids, $ids ) );
	$books = $isbns ? find_books_and_works( array_values( array_unique( $isbns ) ) ) : array();
	if ( $books instanceof WP_Error ) {
		return $books;
	}

	mark_as_import();

	$rows = array();
	foreach ( $isbns as $id => $isbn ) {
		$filled = fill_post( $id, $isbn, $books[ $isbn ] );
		if ( is_array( $filled ) ) {
			record_asked( $id, compact( 'isbn' ) + filled_values( $id, $filled ) );
			$rows[] = compact( 'id', 'filled' );
		}
	}

	return $rows;
}

/**
 * Searches for a review's book by title and author, if it waits for that. Without a match, the covers found are kept for the owner.
 *
 * @return list<array{id: int, filled: string[]}>|WP_Error As for look_up_isbns().
 */
function look_up_name( int $post_id, bool $include_private ): array|WP_Error {
	$queues = sendable_queues( array( $post_id ), $include_private );
	if ( ! $queues['name'] && ! $queues['fallback'] ) {
		return array();
	}

	list( $title, $authors ) = title_and_author( $post_id );

	$sought = null === get_field( $post_id, 'title' ) ? reviewed_title( $title, $authors ) : $title;
	$works  = find_candidates( $sought, $authors );
	if ( $works instanceof WP_Error ) {
		return $works;
	}

	// Someone may have saved the post during the request.
	reload_post( $post_id );
	if ( title_and_author( $post_id ) !== array( $title, $authors ) ) {
		return array();
	}

	$match = find_match( $sought, $authors, $works );

	return array( settle( $post_id, $match ?? array(), $match ? array() : choices( $authors, $works ) ) );
}

/**
 * Searches for the works that a book might be, with one request, or two if the first finds none.
 *
 * @return list<array<string, string|int|float>>|WP_Error
 */
function find_candidates( string $title, string $authors ): array|WP_Error {
	// Every word must match, and catalogues differ over subtitles, initials and further authors.
	$main    = split_catalogue_title( $title )[0];
	$surname = implode( '', array_slice( name_parts( split_authors( $authors )[0] ?? '' ), -1 ) );
	$works   = search_by_name( $main, $surname );

	// They also spell names differently: Dostoyevsky, Dostoevsky.
	return array() === $works && '' !== $surname ? search_by_name( $main, '' ) : $works;
}

/**
 * The works to offer the owner: those with a cover, the author's own first.
 *
 * @param list<array<string, string|int|float>> $works The search's results.
 * @return list<array<string, string|int|float>>
 */
function choices( string $authors, array $works ): array {
	$works = array_filter( $works, fn( array $work ) => isset( $work['cover_url'] ) );
	$own   = array_filter( $works, fn( array $work ) => has_author( $authors, (string) ( $work['author'] ?? '' ) ) );

	return array_slice( array_values( array_column( $own + $works, null, 'cover_url' ) ), 0, MAX_CHOICES );
}

/**
 * Fills a review from a work, and records that its name was searched for.
 *
 * @param array<string, string|int|float>       $work    Its values, or none.
 * @param list<array<string, string|int|float>> $choices What the owner is still to choose from.
 * @return array{id: int, filled: string[]}
 */
function settle( int $post_id, array $work, array $choices = array() ): array {
	mark_as_import();
	$filled = fill_empty_fields( $post_id, $work );
	// The name is read afterwards, as the work may have given the author.
	$name = name_hash( ...title_and_author( $post_id ) );
	record_asked( $post_id, compact( 'name', 'choices' ) + filled_values( $post_id, $filled ) );

	return array( 'id' => $post_id ) + compact( 'filled' );
}

/**
 * What to add to a review's record after a look-up, so that its values can be told from the owner's.
 *
 * @param string[] $names The fields that were just filled.
 * @return array{filled: array<string, mixed>}
 */
function filled_values( int $post_id, array $names ): array {
	$values = array_map( fn( string $name ) => get_field( $post_id, $name ), array_combine( $names, $names ) );

	return array( 'filled' => $values + ( asked_for( $post_id )['filled'] ?? array() ) );
}

/**
 * Removes a post's looked-up values if it has no others. They alone would keep it in the Library, with no author or rating.
 */
function forget_lookup( int $post_id ): void {
	$filled = asked_for( $post_id )['filled'] ?? array();
	foreach ( array_keys( fields() ) as $name ) {
		if ( ! in_array( get_field( $post_id, $name ), array( null, $filled[ $name ] ?? null ), true ) ) {
			return;
		}
	}

	foreach ( array_keys( $filled ) as $name ) {
		check_queries( fn() => delete_post_meta( $post_id, Field::META_PREFIX . $name ) );
	}
	check_queries( fn() => delete_post_meta( $post_id, ASKED_META ) );
}
