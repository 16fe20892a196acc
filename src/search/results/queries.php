<?php
/**
 * Adds the URL's criteria to the main query, to each loop's own query, and to REST searches.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Results;

use Flyleaf\Query\Loops\Loop;
use Flyleaf\Query\Query_Var;
use Flyleaf\Search\Criteria;
use WP_Block;
use WP_Query;

use function Flyleaf\Query\Loops\post_ids;
use function Flyleaf\Query\only_readable;
use function Flyleaf\Search\read_criteria;
use function Flyleaf\Shared\request_params;
use function Flyleaf\Shared\Text\clean_text;

/**
 * The query arguments that search for some text.
 *
 * @return array<string, mixed>
 */
function search_args( string $text ): array {
	return array(
		's'                   => wp_slash( $text ),
		Query_Var::SEARCH     => $text,
		'ignore_sticky_posts' => true,
		// Core would cache each search for ever.
		'cache_results'       => false,
	);
}

/**
 * The query arguments that apply a visitor's criteria.
 *
 * @param Criteria $criteria The criteria. Empty ones change nothing, but let the filters count the query's posts.
 * @param string   $saved    The term that the owner saved on the loop.
 * @return array<string, mixed>
 */
function criteria_args( Criteria $criteria, string $saved = '' ): array {
	$args = array( Query_Var::CRITERIA => $criteria );
	if ( $criteria->is_empty() ) {
		return $args;
	}

	$args['ignore_sticky_posts']     = true;
	$args[ Query_Var::STICKY_FIRST ] = false;
	$args['cache_results']           = false;
	// The owner's saved term alone does not count.
	$args[ Query_Var::IS_NARROWED ] = $criteria->has_filters() || ! in_array( $criteria->text, array( '', $saved ), true );

	return $args + ( '' === $criteria->text ? array() : search_args( $criteria->text ) );
}

/**
 * Narrows the query that inherited loops and feeds show, for which `query_loop_block_query_vars` never runs.
 */
function narrow_main_query( WP_Query $query ): void {
	if ( is_admin() || ! $query->is_main_query() || $query->is_singular() || $query->is_comment_feed() || $query->is_404() ) {
		return;
	}

	$starting = core_search_text( $query );
	$criteria = read_criteria( Loop::inherited(), $starting, in_array( $query->get( 'orderby' ), array( '', 'relevance' ), true ) );

	$query->set( Query_Var::STARTING_SEARCH, $starting );
	$query->set( 's', '' );
	$query->query_vars = array_merge( $query->query_vars, criteria_args( $criteria ) );
}

/**
 * The text of an ordinary search, from `?s=` or from `/search/…/`.
 *
 * @param WP_Query $query The main query, before it runs.
 */
function core_search_text( WP_Query $query ): string {
	// Core empties `s` when it is very long, and that would list every post.
	$text = request_params()['s'] ?? urldecode( (string) $query->get( 's' ) );

	return is_string( $text ) ? (string) clean_text( $text ) : '';
}

/**
 * After the main query has run, sets `s` to the text that titles and ordinary search boxes should show.
 */
function restore_main_search_text(): void {
	global $wp_query;

	if ( '' !== $wp_query->get( Query_Var::SEARCH ) ) {
		$wp_query->set( 's', $wp_query->is_search() ? $wp_query->get( Query_Var::SEARCH ) : '' );
	}
}

/**
 * Keeps a date archive in which a search or a filter finds nothing from becoming a 404.
 *
 * @param mixed $is_handled Whether core should skip its check.
 */
function prevent_404_for_empty_results( mixed $is_handled, WP_Query $query ): mixed {
	return $query->is_date() && ! $query->is_paged() && false === criteria_of( $query )?->is_empty() ? true : $is_handled;
}

/**
 * Narrows a loop that has its own query.
 *
 * @param array<string, mixed> $args  The query's arguments.
 * @param WP_Block             $block A block inside the loop.
 * @return array<string, mixed>
 */
function narrow_loop_query( array $args, WP_Block $block ): array {
	$saved    = starting_search( $block );
	$criteria = read_criteria( Loop::of( $block ), $saved );
	$offset   = (int) ( $args[ Query_Var::OFFSET ] ?? 0 );
	unset( $args['s'] );

	// Turn the offset into a list of posts to skip. Otherwise it would skip the visitor's best results.
	if ( $offset && ( $saved !== $criteria->text || ! $criteria->is_only_text() ) ) {
		$first = array(
			'offset'         => 0,
			'posts_per_page' => $offset,
			'no_found_rows'  => true,
		);

		$args[ Query_Var::SKIPPED ] = post_ids( array_merge( $args, criteria_args( new Criteria( $saved ), $saved ), $first ) );
		$args[ Query_Var::OFFSET ]  = 0;
		$args['offset']            -= $offset;
	}

	return array_merge( $args, criteria_args( $criteria, $saved ) );
}

/**
 * Returns what a loop searches for until the visitor types: its saved term, or the `?s=` text.
 *
 * @param WP_Block $block A block inside the loop.
 */
function starting_search( WP_Block $block ): string {
	$query = $block->context['query'] ?? array();
	$text  = empty( $query['inherit'] ) ? $query['search'] ?? '' : get_query_var( Query_Var::STARTING_SEARCH );

	return is_scalar( $text ) ? (string) clean_text( (string) $text ) : '';
}

/**
 * Makes `search` in the REST API find what the front end finds, so the editor's preview agrees with it.
 *
 * @param array<string, mixed> $args The query's arguments.
 * @return array<string, mixed>
 */
function search_rest_query( array $args ): array {
	$text = (string) clean_text( (string) ( $args['s'] ?? '' ) );
	if ( '' === $text || ! empty( $args['search_columns'] ) || ! empty( $args['exact'] ) ) {
		return $args;
	}

	// The index knows only published posts.
	if ( array_diff( (array) ( $args['post_status'] ?? array() ), array( 'publish' ) ) ) {
		return array_merge( only_readable( $args ), search_args( $text ) );
	}

	$sort = in_array( 'relevance', (array) ( $args['orderby'] ?? 'relevance' ), true ) ? 'relevance' : null;

	return array_merge( $args, criteria_args( new Criteria( $text, sort: $sort ) ) );
}
