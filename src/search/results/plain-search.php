<?php
/**
 * Searches the posts and their book fields directly: without the index, and for the posts that are not in it.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Results;

use Flyleaf\Book\Field;
use Flyleaf\Query\Query_Var;
use Flyleaf\Search\Criteria;
use WP_Query;

use function Flyleaf\Book\Blocks\searchable_text;
use function Flyleaf\Book\fields;
use function Flyleaf\Book\has_book_meta_sql;
use function Flyleaf\Book\normalize_isbn;
use function Flyleaf\Search\Text\required_words;
use function Flyleaf\Shared\check_queries;
use function Flyleaf\Shared\in_sql;
use function Flyleaf\Shared\literal_sql;
use function Flyleaf\Shared\memoize;
use function Flyleaf\Shared\select_in_chunks;
use function Flyleaf\Shared\storable_html;
use function Flyleaf\Shared\Text\fold;
use function Flyleaf\Shared\unstorable_characters;

use const Flyleaf\Book\Blocks\HIDING_MARKUP;
use const Flyleaf\Book\Blocks\PATTERN_MARKUP;

/**
 * Replaces core's search condition, which matches block markup and never looks at meta.
 *
 * @param string $sql Core's condition.
 */
function replace_search_sql( string $sql, WP_Query $query ): string {
	$text = (string) $query->get( Query_Var::SEARCH );
	if ( '' === $text ) {
		return $sql;
	}
	if ( $query->get( Query_Var::ENGINE_ONLY ) || should_handle_query( $query ) ) {
		return '';
	}

	return ' AND ' . visitor_search_sql( $text, with_text: ! $query->get( Query_Var::NAMES_ONLY ) );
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
 * The SQL condition that a post has every word of some text, except the small ones, in its title or elsewhere.
 *
 * @param callable(string): string $elsewhere Gives the condition that one word is in the rest of a post.
 */
function search_sql( string $text, callable $elsewhere ): string {
	if ( ( new Criteria( $text ) )->is_too_long() ) {
		return '0=1';
	}

	$has_word = fn( string $word ): string => '( ' . title_sql( $word ) . ' OR ' . $elsewhere( $word ) . ' )';
	$sql      = implode( ' AND ', array_map( $has_word, array_unique( required_words( explode( ' ', $text ) ) ) ) );
	$isbn     = normalize_isbn( $text );

	return null === $isbn ? "( $sql )" : "( $sql OR {$has_word( $isbn )} )";
}

/**
 * The same for what a visitor may search. Of a protected post, that is only the title.
 *
 * @param bool $with_text Whether to search the posts' text as well as their book fields.
 */
function visitor_search_sql( string $text, bool $with_text ): string {
	global $wpdb;

	$elsewhere = static function ( string $word ) use ( $wpdb, $text, $with_text ): string {
		$sql = fields_sql( $word );
		if ( $with_text ) {
			$public = memoize( array( 'public_matches', $text ), fn() => public_matches( $text ) );
			$sql   .= ' OR ' . text_sql( $word, $public[ $word ] ?? array() );
		}

		return "( $wpdb->posts.post_password = '' AND ( $sql ) )";
	};

	return search_sql( $text, $elsewhere );
}

/**
 * The SQL condition that a searchable book field contains a word.
 */
function fields_sql( string $word ): string {
	return field_contains_sql( array_filter( fields(), fn( Field $field ) => $field->searchable ), $word );
}

/**
 * The SQL condition that any of some book fields contains some text.
 *
 * @param Field[] $fields The fields.
 */
function field_contains_sql( array $fields, string $text ): string {
	// An old table cannot hold some letters, and refuses a query that has them.
	$is_storable = ! unstorable_characters( $text, 'meta_value' );

	return $is_storable ? has_book_meta_sql( $fields, contains_sql( 'book.meta_value', $text ) ) : '0=1';
}

/**
 * The SQL condition that a post's excerpt or its public text contains a word.
 *
 * @param int[] $read From public_matches(): the posts that have it, among those whose public text SQL cannot tell.
 */
function text_sql( string $word, array $read ): string {
	global $wpdb;

	// LIKE is the quick test; the pattern then makes sure that the word is outside tags and block comments.
	$outside_tags = '(^|>)[^<]*' . addcslashes( as_stored_html( $word, 'post_content' ), '\\^$.|?*+()[]{}' );
	$in_content   = html_contains_sql( 'post_content', $word )
		. ' AND NOT ( ' . content_matches_sql( HIDING_MARKUP ) . ' ) AND ' . content_matches_sql( $outside_tags );

	return html_contains_sql( 'post_excerpt', $word ) . " OR ( $in_content ) OR " . in_sql( "$wpdb->posts.ID", $read );
}

/**
 * The SQL condition that a post's title contains some text.
 */
function title_sql( string $text ): string {
	return html_contains_sql( 'post_title', $text );
}

/**
 * The SQL condition that a column of the posts table contains some text, in which & and < may be stored as entities.
 *
 * @param string $text Plain text.
 */
function html_contains_sql( string $column, string $text ): string {
	global $wpdb;

	$forms = array_unique( array( storable_html( $text, $column ), as_stored_html( $text, $column ) ) );
	$tests = array_map( fn( string $form ) => contains_sql( "$wpdb->posts.$column", $form ), $forms );

	return '( ' . implode( ' OR ', $tests ) . ' )';
}

/**
 * Plain text as the editor would store it in a column.
 */
function as_stored_html( string $text, string $column ): string {
	return storable_html( htmlspecialchars( $text, ENT_NOQUOTES ), $column );
}

/**
 * The SQL condition that a post's content matches a regular expression.
 */
function content_matches_sql( string $pattern ): string {
	global $wpdb;

	return "$wpdb->posts.post_content REGEXP " . literal_sql( $pattern );
}

/**
 * The SQL condition that a column contains some text.
 */
function contains_sql( string $column, string $text ): string {
	global $wpdb;

	return "$column LIKE " . literal_sql( '%' . $wpdb->esc_like( $text ) . '%' );
}

/**
 * Reads the public text of the posts that might match a search, and that may hide some text or show a pattern's.
 *
 * @return array<int|string, int[]> Post ids, by word.
 */
function public_matches( string $text ): array {
	global $wpdb;

	$may_have = fn( string $word ): string => implode(
		' OR ',
		array(
			fields_sql( $word ),
			html_contains_sql( 'post_excerpt', $word ),
			html_contains_sql( 'post_content', $word ),
			content_matches_sql( PATTERN_MARKUP ),
		)
	);

	$sql = "SELECT ID, post_content FROM $wpdb->posts WHERE post_password = '' AND post_type <> 'revision'
		AND " . search_sql( $text, $may_have ) . ' AND ' . content_matches_sql( HIDING_MARKUP );

	$words   = array_diff( array( ...explode( ' ', $text ), (string) normalize_isbn( $text ) ), array( '' ) );
	$matches = array();
	foreach ( select_in_chunks( $sql, 'ID', 200 ) as $posts ) {
		foreach ( $posts as $post ) {
			$public = fold( check_queries( fn() => searchable_text( $post->post_content ) ) );
			foreach ( array_filter( $words, fn( string $word ) => str_contains( $public, fold( $word ) ) ) as $word ) {
				$matches[ $word ][] = (int) $post->ID;
			}
		}
	}

	return $matches;
}
