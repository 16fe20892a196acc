<?php
/**
 * Searches the posts and their book fields directly, with no index.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Results;

use Flyleaf\Book\Field;
use Flyleaf\Query\Query_Var;
use Flyleaf\Search\Criteria;
use WP_Query;

use function Flyleaf\Book\fields;
use function Flyleaf\Book\has_book_meta_sql;
use function Flyleaf\Book\normalize_isbn;
use function Flyleaf\Search\Text\required_words;

/**
 * Replaces core's search condition, which matches block markup and never looks at meta.
 *
 * @param string $sql Core's condition.
 */
function replace_search_sql( string $sql, WP_Query $query ): string {
	$text = (string) $query->get( Query_Var::SEARCH );

	return match ( true ) {
		'' === $text      => $sql,
		should_handle_query( $query ) => '',
		default           => search_sql( $text ),
	};
}

/**
 * Replaces core's order for a search, which is not valid SQL when the only word starts with a hyphen.
 *
 * @param string|null $order Core's order.
 */
function replace_search_order( ?string $order, WP_Query $query ): ?string {
	$text = (string) $query->get( Query_Var::SEARCH );
	if ( '' === $text ) {
		return ' DESC' === $order ? '' : $order;
	}
	if ( should_handle_query( $query ) || ! in_array( $query->get( 'orderby' ), array( '', 'relevance' ), true ) || ( new Criteria( $text ) )->is_too_long() ) {
		return '';
	}

	$words = implode( ' + ', array_map( title_sql( ... ), explode( ' ', $text ) ) );

	return title_sql( $text ) . " DESC, $words DESC";
}

/**
 * Returns the SQL condition that a post contains every word of some text, except the small ones.
 */
function search_sql( string $text ): string {
	if ( ( new Criteria( $text ) )->is_too_long() ) {
		return ' AND 0=1 ';
	}

	$words = array_unique( required_words( explode( ' ', $text ) ) );
	$sql   = implode( ' AND ', array_map( __NAMESPACE__ . '\word_sql', $words ) );
	$isbn  = normalize_isbn( $text );

	return null === $isbn ? " AND ( $sql ) " : " AND ( $sql OR " . word_sql( $isbn ) . ' ) ';
}

/**
 * Returns the SQL condition that a post contains a word. For a protected post, only the title is searched.
 */
function word_sql( string $word ): string {
	global $wpdb;

	// The editor stores & and < as entities.
	$stored = htmlspecialchars( $word, ENT_NOQUOTES );

	$in_title  = title_sql( $word );
	$in_fields = has_book_meta_sql(
		array_filter( fields(), fn( Field $field ) => $field->searchable ),
		$wpdb->prepare( 'book.meta_value LIKE %s', like_pattern( $word ) )
	);
	// LIKE is the quick test; the pattern then makes sure that the word is outside tags and block comments.
	$in_text = $wpdb->prepare(
		"$wpdb->posts.post_excerpt LIKE %s OR ( $wpdb->posts.post_content LIKE %s AND $wpdb->posts.post_content REGEXP %s )",
		like_pattern( $word ),
		like_pattern( $stored ),
		'(^|>)[^<]*' . addcslashes( $stored, '\\^$.|?*+()[]{}' )
	);

	return "( $in_title OR ( $wpdb->posts.post_password = '' AND ( $in_fields OR $in_text ) ) )";
}

/**
 * Returns the SQL condition that a post's title contains some text, in which & and < may be stored as entities.
 *
 * @param string $text Plain text.
 */
function title_sql( string $text ): string {
	global $wpdb;

	return $wpdb->prepare( "( $wpdb->posts.post_title LIKE %s OR $wpdb->posts.post_title LIKE %s )", like_pattern( $text ), like_pattern( htmlspecialchars( $text, ENT_NOQUOTES ) ) );
}

/**
 * A LIKE pattern that finds some text anywhere.
 *
 * @param string $text Plain text.
 */
function like_pattern( string $text ): string {
	global $wpdb;

	return '%' . $wpdb->esc_like( $text ) . '%';
}
