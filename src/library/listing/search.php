<?php
/**
 * Searches reviews of any status.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Library\Listing;

use Flyleaf\Book\Field;
use Flyleaf\Search\Criteria;
use WP_Query;

use function Flyleaf\Book\fields;
use function Flyleaf\Book\normalize_isbn;
use function Flyleaf\Search\Results\find_matches;
use function Flyleaf\Shared\published_sql;
use function Flyleaf\Shared\select_ids;
use function Flyleaf\Shared\storable_html;

/**
 * The posts that contain every word of the search text.
 *
 * @return array<int, mixed> Post ids, as keys.
 */
function search_reviews( string $text, WP_Query $query ): array {
	if ( ( new Criteria( $text ) )->is_too_long() ) {
		return array();
	}

	$published = find_matches( new Criteria( $text ), $query );

	// A bulk action may follow, so typo-corrected matches are left out.
	return array_flip( search_unindexed( $text ) ) + ( null === $published->correction ? $published->scores : array() );
}

/**
 * Searches the titles and fields that the index leaves out: those of unpublished and protected posts.
 *
 * @return int[]
 */
function search_unindexed( string $text ): array {
	global $wpdb;

	$isbn  = normalize_isbn( $text );
	$words = implode( ' AND ', array_map( __NAMESPACE__ . '\word_sql', array_unique( explode( ' ', $text ) ) ) );
	$found = null === $isbn ? $words : "$words OR " . word_sql( $isbn );

	$is_unindexed = 'NOT ' . published_sql() . " OR post_password <> ''";

	return select_ids( "SELECT ID FROM $wpdb->posts WHERE post_type = 'post' AND ( $is_unindexed ) AND ( $found )" );
}

/**
 * SQL that matches when the title or a searchable field contains the word.
 */
function word_sql( string $word ): string {
	global $wpdb;

	$like = fn( string $text ): string => '%' . $wpdb->esc_like( storable_html( $text, 'post_title' ) ) . '%';
	// A title may have & and < as entities.
	$in_title = $wpdb->prepare( 'post_title LIKE %s OR post_title LIKE %s', $like( $word ), $like( htmlspecialchars( $word, ENT_NOQUOTES ) ) );

	return "( $in_title OR " . contains_sql( array_filter( fields(), fn( Field $field ) => $field->searchable ), $word ) . ' )';
}
