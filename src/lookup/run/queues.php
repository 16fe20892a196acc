<?php
/**
 * Works out what is left to look up. Each review records what was asked for it, so a run needs no state of its own.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Lookup\Run;

use Flyleaf\Book\Field;

use function Flyleaf\Book\book_title;
use function Flyleaf\Book\field_value_sql;
use function Flyleaf\Book\get_field;
use function Flyleaf\Book\normalize_isbn;
use function Flyleaf\Book\Table\join_books;
use function Flyleaf\Library\Listing\has_cover_sql;
use function Flyleaf\Library\Listing\listed_sql;
use function Flyleaf\Shared\check_queries;
use function Flyleaf\Shared\select_in_chunks;
use function Flyleaf\Shared\Text\plain_text;

/**
 * Post meta: the `isbn` and the `name` that were looked up, the values `filled`, and the `choices` that wait for the owner.
 */
const ASKED_META = '_flyleaf_lookup';

/**
 * Matches the reviews that a run sends only if it is told to.
 */
const IS_PRIVATE_SQL = "( post_status = 'private' OR post_password <> '' )";

/**
 * Sorts the user's reviews by what they wait for, newest first. One that waits for nothing is left out.
 *
 * - `isbn`: a look-up of its ISBN.
 * - `name`: a search by title and author, as it has no ISBN.
 * - `fallback`: the same, as its ISBN gave no cover.
 * - `choice`: the owner's choice among covers.
 *
 * @param int[]|null $ids       The reviews to consider, or null for all.
 * @param string     $condition SQL that they must also meet, such as IS_PRIVATE_SQL.
 * @return array{isbn: int[], name: int[], fallback: int[], choice: int[]}
 */
function queues( ?array $ids = null, string $condition = '1=1' ): array {
	global $wpdb;

	$columns = array( field_value_sql( ASKED_META ) . ' AS asked', has_cover_sql() . ' AS has_cover' );
	foreach ( array( 'title', 'author', 'isbn', 'year', 'length', 'publisher' ) as $name ) {
		$columns[] = field_value_sql( Field::META_PREFIX . $name ) . " AS field_$name";
	}
	$among = null === $ids ? '1=1' : 'ID IN ( ' . implode( ',', wp_parse_id_list( array( 0, ...$ids ) ) ) . ' )';
	$where = "$among AND $condition AND " . listed_sql();

	// Loading every post with its meta would be far slower.
	$select = 'SELECT ID, post_date, post_title, ' . implode( ', ', $columns );
	$sql    = "$select FROM $wpdb->posts " . join_books() . " WHERE $where";

	$dates = array_fill_keys( array( 'isbn', 'name', 'fallback', 'choice' ), array() );
	foreach ( select_in_chunks( $sql, 'ID', 2000 ) as $rows ) {
		foreach ( $rows as $row ) {
			$queue = queue_of( (array) $row );
			if ( $queue ) {
				$dates[ $queue ][ (int) $row->ID ] = strtotime( $row->post_date );
			}
		}
	}

	$newest_first = static function ( array $times ): array {
		asort( $times );
		return array_reverse( array_keys( $times ) );
	};

	return array_map( $newest_first, $dates );
}

/**
 * The queues of some reviews that are about to be sent to Open Library.
 *
 * @param int[] $ids The reviews.
 * @return array{isbn: int[], name: int[], fallback: int[], choice: int[]}
 */
function sendable_queues( array $ids, bool $include_private ): array {
	return queues( $ids, $include_private ? '1=1' : 'NOT ' . IS_PRIVATE_SQL );
}

/**
 * What one review waits for.
 *
 * @param array<string, string|null> $row A row of the query in queues().
 * @return 'isbn'|'name'|'fallback'|'choice'|null
 */
function queue_of( array $row ): ?string {
	$asked     = (array) maybe_unserialize( (string) $row['asked'] );
	$isbn      = normalize_isbn( (string) $row['field_isbn'] );
	$title     = $row['field_title'] ?? plain_text( (string) $row['post_title'] );
	$has_cover = (bool) $row['has_cover'];
	$has_basis = $has_cover && isset( $row['field_year'] );

	return match ( true ) {
		$isbn && ( $asked['isbn'] ?? null ) !== $isbn => $has_basis && isset( $row['field_author'], $row['field_length'], $row['field_publisher'] ) ? null : 'isbn',
		'' === $title => null,
		name_hash( $title, (string) $row['field_author'] ) === ( $asked['name'] ?? null ) => $has_cover || empty( $asked['choices'] ) ? null : 'choice',
		null !== $isbn => $has_cover ? null : 'fallback',
		default => $has_basis ? null : 'name',
	};
}

/**
 * Identifies a title and author, so that correcting either puts the review back in the queue.
 */
function name_hash( string $title, string $author ): string {
	return md5( "$title\n$author" );
}

/**
 * A review's title and author.
 *
 * @return array{string, string}
 */
function title_and_author( int $post_id ): array {
	return array( book_title( $post_id ), (string) get_field( $post_id, 'author' ) );
}

/**
 * What was asked for a review.
 *
 * @return array{isbn?: string, name?: string, filled?: array<string, mixed>, choices?: list<array<string, string|int|float>>}
 */
function asked_for( int $post_id ): array {
	$asked = get_post_meta( $post_id, ASKED_META, true );

	return is_array( $asked ) ? $asked : array();
}

/**
 * Adds to the record of what was asked for a review.
 *
 * @param array<string, mixed> $asked As from asked_for(). An empty value is removed.
 */
function record_asked( int $post_id, array $asked ): void {
	$record = array_filter( $asked + check_queries( fn() => asked_for( $post_id ) ) );
	check_queries( fn() => update_post_meta( $post_id, ASKED_META, wp_slash( $record ) ) );
}
