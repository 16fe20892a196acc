<?php
/**
 * Sorts posts into groups by one attribute: the basis of filters, their counts and every order.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Results;

use Flyleaf\Search\Index;
use Flyleaf\Shared\Database_Error;

use function Flyleaf\Search\cached_result;
use function Flyleaf\Search\clear_results_cache;
use function Flyleaf\Search\Index\stored_groups;
use function Flyleaf\Shared\Text\drop_articles;

/**
 * Up to this many posts, querying WordPress's tables for them is quicker than loading every group.
 */
const MAX_DIRECT_POSTS = 60;

/**
 * Groups some posts. A post with no value is in no group; one with several is in each.
 *
 * @param string            $attribute One of ATTRIBUTES.
 * @param array<int, mixed> $posts     Post ids, as keys.
 * @return array<int|string, int[]> Post ids, by value.
 */
function group_posts( string $attribute, array $posts ): array {
	if ( count( $posts ) <= MAX_DIRECT_POSTS ) {
		return $posts ? stored_groups( $attribute, array_keys( $posts ) ) : array();
	}

	// This runs for every term of every post, and a plain loop is the quickest way through.
	$groups = array();
	foreach ( all_groups( $attribute ) as $value => $ids ) {
		$kept = array();
		foreach ( $ids as $id ) {
			if ( isset( $posts[ $id ] ) ) {
				$kept[] = $id;
			}
		}
		$groups[ $value ] = $kept;
	}

	return array_filter( $groups );
}

/**
 * Groups some posts by title sort key, without the current language's leading articles.
 *
 * @param array<int, mixed> $posts Post ids, as keys.
 * @return array<int|string, int[]> Post ids, by sort key.
 */
function group_by_title( array $posts ): array {
	$stored = group_posts( 'title_order', $posts );
	$keys   = drop_articles( array_map( 'strval', array_keys( $stored ) ) );

	$groups = array();
	foreach ( array_values( $stored ) as $number => $ids ) {
		$groups[ $keys[ $number ] ] = array_merge( $groups[ $keys[ $number ] ] ?? array(), $ids );
	}
	unset( $groups[''] );

	return $groups;
}

/**
 * The published posts that have one of some values.
 *
 * @param string            $attribute One of ATTRIBUTES.
 * @param array<int|string> $values    The values.
 * @return array<int, mixed> Post ids, as keys.
 */
function posts_with( string $attribute, array $values ): array {
	return $values ? array_flip( array_merge( ...array_values( all_groups( $attribute, $values ) ) ) ) : array();
}

/**
 * Groups all published posts, from the index while it is ready.
 *
 * @param string                 $attribute One of ATTRIBUTES.
 * @param array<int|string>|null $values    The groups wanted, or null for all.
 * @return array<int|string, int[]> Post ids, by value.
 */
function all_groups( string $attribute, ?array $values = null ): array {
	if ( Index\is_ready() ) {
		try {
			return Index\read_groups( $attribute, $values );
		} catch ( Database_Error ) {
			clear_results_cache();
		}
	}

	$groups = cached_result( array( 'groups', $attribute ), fn() => stored_groups( $attribute ), true );
	return null === $values ? $groups : array_intersect_key( $groups, array_flip( $values ) );
}
