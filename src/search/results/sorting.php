<?php
/**
 * Puts results in the order that the visitor chose.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Results;

use Flyleaf\Search\Criteria;
use Flyleaf\Search\Matches;

/**
 * Sorts posts. Ties keep the loop's own order, and posts with no value come last.
 *
 * @param array<int, mixed> $posts Post ids, as keys, in the loop's order or by date.
 * @return int[] Post ids.
 */
function sort_posts( array $posts, Criteria $criteria, ?Matches $matches ): array {
	$scores = match ( $criteria->sort ) {
		'relevance' => $matches?->scores,
		'rating'    => rank_by( 'rating', $posts, SORT_NUMERIC, true ),
		'length'    => rank_by( 'length', $posts, SORT_NUMERIC ),
		'title'     => rank_by( 'title_order', $posts, SORT_STRING ),
		'author'    => rank_by( 'author_order', $posts, SORT_STRING ),
		null        => null === $criteria->series ? null : rank_by( 'series_position', $posts, SORT_NUMERIC ),
		default     => null,
	};

	if ( ! $scores ) {
		return array_keys( $posts );
	}

	// Most posts tie, so a bucket sort is several times quicker than a comparison sort.
	$buckets = array();
	foreach ( array_keys( $posts ) as $id ) {
		$buckets[ $scores[ $id ] ?? -1 ][] = $id;
	}
	krsort( $buckets );

	return array_merge( ...$buckets );
}

/**
 * Scores posts by an attribute.
 *
 * @param string            $attribute  One of ATTRIBUTES.
 * @param array<int, mixed> $posts      Post ids, as keys.
 * @param int               $comparison SORT_NUMERIC or SORT_STRING.
 * @return array<int, int> By post id; higher comes first.
 */
function rank_by( string $attribute, array $posts, int $comparison, bool $highest_first = false ): array {
	$groups = 'title_order' === $attribute ? group_by_title( $posts ) : group_posts( $attribute, $posts );
	ksort( $groups, $comparison );

	$scores = array();
	foreach ( array_values( $highest_first ? $groups : array_reverse( $groups ) ) as $score => $group ) {
		foreach ( $group as $id ) {
			$scores[ $id ] = $score;
		}
	}

	return $scores;
}
