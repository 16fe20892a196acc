<?php
/**
 * Adds the Library's search, filters and order to its query.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Library\Listing;

use Flyleaf\Book\Field;
use Flyleaf\Search\Criteria;
use Flyleaf\Search\Matches;
use WP_Query;

use function Flyleaf\Book\fields;
use function Flyleaf\Book\is_field_sql;
use function Flyleaf\Book\status_labels;
use function Flyleaf\Book\Table\join_books;
use function Flyleaf\Book\Table\order_sql;
use function Flyleaf\Book\Table\sortable_sql;
use function Flyleaf\Search\Results\fields_sql;
use function Flyleaf\Search\Results\find_matches;
use function Flyleaf\Search\Results\search_sql;
use function Flyleaf\Shared\in_sql;
use function Flyleaf\Shared\published_sql;
use function Flyleaf\Shared\Text\sort_key;

/**
 * The query variable that holds the request's `text`, `filters`, `cover` and `orderby`, as its schema has validated them.
 */
const LISTING_VAR = 'flyleaf_listing';

/**
 * Implements that variable.
 *
 * @param array<string, string> $clauses The query's SQL.
 * @return array<string, string>
 */
function add_listing_clauses( array $clauses, WP_Query $query ): array {
	$listing = $query->get( LISTING_VAR );
	if ( ! is_array( $listing ) ) {
		return $clauses;
	}

	$conditions = array( editable_reviews_sql() );
	foreach ( array_intersect_key( fields(), $listing['filters'] ) as $name => $field ) {
		foreach ( $listing['filters'][ $name ] as $operator => $value ) {
			$conditions[] = field_sql( $field, $operator, $value );
		}
	}
	if ( null !== $listing['cover'] ) {
		$conditions[] = ( $listing['cover'] ? '' : 'NOT ' ) . has_cover_sql();
	}
	if ( '' !== $listing['text'] ) {
		$conditions[] = text_condition( $listing['text'], $query );
	}

	$clauses['join']   = join_books( $clauses['join'] );
	$clauses['where'] .= ' AND ' . implode( ' AND ', $conditions );

	return sort_listing( $clauses, fields()[ $listing['orderby'] ] ?? null, $query );
}

/**
 * SQL for the reviews that have every word of some text. Those that are not in the index are found by their names.
 */
function text_condition( string $text, WP_Query $query ): string {
	global $wpdb;

	$criteria = new Criteria( $text );
	$matches  = $criteria->is_too_long() ? new Matches() : find_matches( $criteria, $query );
	// A bulk action may follow, so typo-corrected matches are left out.
	$indexed      = null === $matches->correction ? array_keys( $matches->scores ) : array();
	$is_unindexed = '( NOT ( ' . published_sql() . " ) OR $wpdb->posts.post_password <> '' )";
	$has_words    = search_sql( $text, fields_sql( ... ) );

	return '( ' . in_sql( "$wpdb->posts.ID", $indexed ) . " OR ( $is_unindexed AND $has_words ) )";
}

/**
 * Puts a field's order in front of the query's own, or replaces its order by title with the alphabetical one.
 *
 * @param array<string, string> $clauses The query's SQL.
 * @return array<string, string>
 */
function sort_listing( array $clauses, ?Field $field, WP_Query $query ): array {
	global $wpdb;

	$direction = 'ASC' === $query->get( 'order' ) ? 'ASC' : 'DESC';
	$column    = SORT_COLUMNS[ $field->name ?? '' ] ?? null;
	$order     = match ( true ) {
		! $field             => 'title' === $query->get( 'orderby' ) ? order_sql( 'post_title_key', $direction ) : '',
		'status' === $column => status_order_sql() . " $direction",
		null !== $column     => order_sql( $column, $direction ),
		default              => "flyleaf_sorted IS NULL, flyleaf_sorted $direction",
	};

	if ( $field && ! $column ) {
		// Grouping has the database read that one field first, and not each post's meta.
		$value            = comparable_sql( $field );
		$clauses['join'] .= " LEFT JOIN ( SELECT post_id AS flyleaf_post, MIN( $value ) AS flyleaf_sorted
			FROM $wpdb->postmeta book WHERE " . is_field_sql( array( $field ) ) . " GROUP BY post_id ) flyleaf_field
			ON flyleaf_post = $wpdb->posts.ID";
	}
	$clauses['orderby'] = implode( ', ', array_filter( array( $order, $clauses['orderby'] ) ) );

	return $clauses;
}

/**
 * An SQL expression: the place of a review's status among the labels, in the user's language.
 */
function status_order_sql(): string {
	$labels = array_map( sort_key( ... ), status_labels() );
	asort( $labels, SORT_STRING );

	$cases = '';
	foreach ( array_keys( $labels ) as $place => $status ) {
		$cases .= " WHEN '$status' THEN $place";
	}

	return sortable_sql( "CASE book_status$cases END" );
}
