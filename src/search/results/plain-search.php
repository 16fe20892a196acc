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

use function Flyleaf\Book\Blocks\searchable_text;
use function Flyleaf\Book\fields;
use function Flyleaf\Book\has_book_meta_sql;
use function Flyleaf\Book\normalize_isbn;
use function Flyleaf\Search\Text\required_words;
use function Flyleaf\Shared\check_queries;
use function Flyleaf\Shared\select_ids;
use function Flyleaf\Shared\select_rows;
use function Flyleaf\Shared\Text\fold;

use const Flyleaf\Book\Blocks\HIDING_MARKUP;
use const Flyleaf\Book\Blocks\PATTERN_MARKUP;

/**
 * Bounds the memory that reading posts' content takes.
 */
const POSTS_READ_AT_ONCE = 200;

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
	if ( should_handle_query( $query ) ) {
		return '';
	}

	// Last, because a search plugin may yet answer the query.
	add_filter( 'posts_pre_query', __NAMESPACE__ . '\fill_in_public_matches', PHP_INT_MAX, 2 );

	return search_sql( $text );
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
 *
 * @param bool $is_rough Whether to let in every post that might, for public_matches() to read.
 */
function search_sql( string $text, bool $is_rough = false ): string {
	if ( ( new Criteria( $text ) )->is_too_long() ) {
		return ' AND 0=1 ';
	}

	$word_sql = fn( string $word ): string => word_sql( $word, $is_rough );
	$sql      = implode( ' AND ', array_map( $word_sql, array_unique( required_words( explode( ' ', $text ) ) ) ) );
	$isbn     = normalize_isbn( $text );

	return null === $isbn ? " AND ( $sql ) " : " AND ( $sql OR " . $word_sql( $isbn ) . ' ) ';
}

/**
 * Returns the SQL condition that a post contains a word. For a protected post, only the title is searched.
 *
 * @param bool $is_rough As for search_sql().
 */
function word_sql( string $word, bool $is_rough ): string {
	global $wpdb;

	// The editor stores & and < as entities.
	$stored = htmlspecialchars( $word, ENT_NOQUOTES );

	$in_title   = title_sql( $word );
	$in_fields  = has_book_meta_sql(
		array_filter( fields(), fn( Field $field ) => $field->searchable ),
		$wpdb->prepare( 'book.meta_value LIKE %s', like_pattern( $word ) )
	);
	$in_excerpt = $wpdb->prepare( "$wpdb->posts.post_excerpt LIKE %s", like_pattern( $word ) );
	$in_markup  = $wpdb->prepare( "$wpdb->posts.post_content LIKE %s", like_pattern( $stored ) );
	$matches    = fn( string $pattern ): string => $wpdb->prepare( "$wpdb->posts.post_content REGEXP %s", $pattern );

	// LIKE is the quick test; the pattern then makes sure that the word is outside tags and block comments.
	$outside_tags = $matches( '(^|>)[^<]*' . addcslashes( $stored, '\\^$.|?*+()[]{}' ) );
	$in_text      = $is_rough
		? "$in_markup OR {$matches( PATTERN_MARKUP )}"
		: "( $in_markup AND NOT ( {$matches( HIDING_MARKUP )} ) AND $outside_tags ) OR " . pending_matches_sql( $word );

	return "( $in_title OR ( $wpdb->posts.post_password = '' AND ( $in_fields OR $in_excerpt OR $in_text ) ) )";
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

/**
 * Stands for the posts whose public text has a word, where SQL cannot tell what is public. As it is, it matches none.
 */
function pending_matches_sql( string $word ): string {
	global $wpdb;

	return "$wpdb->posts.ID IN ( -" . crc32( $word ) . ' )';
}

/**
 * Completes a search's SQL just before it runs.
 *
 * @param mixed $posts What an engine answered, or null. It is passed on.
 */
function fill_in_public_matches( mixed $posts, WP_Query $query ): mixed {
	global $wpdb;

	$text  = (string) $query->get( Query_Var::SEARCH );
	$words = array_unique( array( ...explode( ' ', $text ), (string) normalize_isbn( $text ) ) );
	$sql   = (string) $query->request;
	$words = array_filter( $words, fn( string $word ) => str_contains( $sql, pending_matches_sql( $word ) ) );
	if ( null !== $posts || ! $words ) {
		return $posts;
	}

	foreach ( check_queries( fn() => public_matches( $text, $words ) ) as $word => $ids ) {
		$found          = "$wpdb->posts.ID IN ( " . implode( ',', $ids ) . ' )';
		$query->request = str_replace( pending_matches_sql( (string) $word ), $found, (string) $query->request );
	}

	return null;
}

/**
 * Reads the public text of the posts that might match a search, and that may hide some text or show a pattern's.
 *
 * @param string[] $words The words to look for.
 * @return array<int|string, int[]> Post ids, by word.
 */
function public_matches( string $text, array $words ): array {
	global $wpdb;

	$may_match  = "post_password = '' AND post_type <> 'revision'" . search_sql( $text, is_rough: true );
	$may_hide   = $wpdb->prepare( 'post_content REGEXP %s', HIDING_MARKUP );
	$candidates = select_ids( "SELECT ID FROM $wpdb->posts WHERE $may_match AND $may_hide" );
	$matches    = array();

	foreach ( array_chunk( $candidates, POSTS_READ_AT_ONCE ) as $ids ) {
		$list = implode( ',', $ids );
		foreach ( select_rows( "SELECT ID, post_content FROM $wpdb->posts WHERE ID IN ( $list )" ) as $post ) {
			$public = fold( searchable_text( $post->post_content ) );
			foreach ( $words as $word ) {
				if ( str_contains( $public, fold( $word ) ) ) {
					$matches[ $word ][] = (int) $post->ID;
				}
			}
		}
	}

	return $matches;
}
