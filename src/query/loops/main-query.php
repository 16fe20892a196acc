<?php
/**
 * Applies inherited loops' settings to the main query before it runs, so core's page links and 404s stay correct.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Query\Loops;

use Flyleaf\Query\Query_Var;
use WP_Query;

/**
 * Applies the settings of the template's inherited loops.
 */
function configure_main_query( WP_Query $query ): void {
	$is_list = $query->is_home() || $query->is_archive() || $query->is_search();
	if ( is_admin() || ! $query->is_main_query() || ! $is_list || $query->is_feed() || $query->get( 'sitemap' ) ) {
		return;
	}

	$blocks    = parse_blocks( upcoming_template() );
	$inherited = array_filter( array_map( fn( array $parsed ) => new Loop( $parsed ), find_loops( $blocks, false ) ), fn( Loop $loop ) => $loop->is_inherited && $loop->lists_posts() );
	if ( ! $inherited ) {
		return;
	}

	$query->query_vars = pin_sticky_posts( $query->query_vars );

	if ( array_filter( $inherited, fn( Loop $loop ) => $loop->has( 'excludeDisplayed' ) ) && ! $query->get( Query_Var::IS_NARROWED ) ) {
		exclude_earlier_loops( $query, find_loops( $blocks, true ) );
	}
	if ( array_filter( $inherited, fn( Loop $loop ) => null !== $loop->share() ) ) {
		set_page_sizes( $query, $inherited );
	}
}

/**
 * Sets the page size to the sum of the loops' shares. The first page is longer if a loop shows only there.
 *
 * @param Loop[] $loops The inherited loops.
 */
function set_page_sizes( WP_Query $query, array $loops ): void {
	$sizes = array_reduce( $loops, add_share( ... ), array( 0, 0 ) );
	if ( array_filter( $loops, fn( Loop $loop ) => null === $loop->share() ) ) {
		$sizes = array_map( fn( int $size ) => max( $size, default_per_page() ), $sizes );
	}

	list( $first, $later ) = $sizes;

	$query->set( Query_Var::PAGE_SIZES, $sizes );
	$query->set( 'posts_per_page', $query->is_paged() ? max( 1, $later ) : $first );
	if ( $query->is_paged() && $first !== $later ) {
		$query->set( 'offset', (int) min( $later ? $first + ( (int) $query->get( 'paged' ) - 2 ) * $later : INF, 2 ** 31 ) );
	}
}

/**
 * Adds a loop's share to the length of a page.
 *
 * @param int[] $sizes The length of the first page, and of later ones.
 * @param Loop  $loop  An inherited loop.
 * @return array{int, int}
 */
function add_share( array $sizes, Loop $loop ): array {
	return array( $sizes[0] + (int) $loop->share(), $sizes[1] + ( $loop->has( 'hideOnPaged' ) ? 0 : (int) $loop->share() ) );
}

/**
 * Keeps the posts of earlier loops out of the main query.
 *
 * Every page must leave out the same posts, so those loops' posts are always worked out as for the first page.
 *
 * @param array<array<string, mixed>> $loops All of the template's loops, parsed.
 */
function exclude_earlier_loops( WP_Query $query, array $loops ): void {
	$excluding = array_filter( array_map( fn( array $parsed ) => new Loop( $parsed ), $loops ), fn( Loop $loop ) => $loop->is_inherited && $loop->has( 'excludeDisplayed' ) );
	$kept      = array();
	$excluded  = array();
	$planned   = array();

	Page::restart();
	foreach ( array_slice( $loops, 0, (int) array_key_last( $excluding ) ) as $parsed ) {
		$loop = Page::current()->add( $parsed );
		if ( $loop->is_inherited ) {
			$loop->shown = $loop->lists_posts() ? first_page_share( $loop, array( Query_Var::EXCLUDE => $excluded ) + $query->query_vars ) : array();
			$kept        = array_merge( $kept, $loop->shown );
		} else {
			$planned[ $loop->id ?? '' ] = $loop->excluded;
			$excluded                   = array_merge( $excluded, array_diff( $loop->posts(), $kept ) );
		}
	}
	Page::restart();

	$query->set( Query_Var::EXCLUDE, $excluded );
	$query->set( Query_Var::PLANNED_EXCLUSIONS, $planned );
}

/**
 * The posts that an inherited loop shows on the first page.
 *
 * @param array<string, mixed> $args The main query's variables.
 * @return int[]
 */
function first_page_share( Loop $loop, array $args ): array {
	if ( ! $GLOBALS['wp_query']->is_search() ) {
		// Even an empty `s` makes a query a search, where sticky posts do not come first.
		unset( $args['s'] );
	}

	return post_ids(
		array(
			'offset'         => null === $loop->share() ? 0 : $loop->starts[0],
			'posts_per_page' => $loop->share() ?? default_per_page(),
			'no_found_rows'  => true,
		) + $args + array( 'post_type' => $GLOBALS['wp_query']->is_search() ? 'any' : '' )
	);
}
