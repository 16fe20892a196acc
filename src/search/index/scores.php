<?php
/**
 * Combines lists of scores, each by post id.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Index;

/**
 * Returns the posts that are in both lists, with their combined scores.
 *
 * @param array<int, int>|null $these   Scores by post id, or null for every post.
 * @param array<int, int>      $those   Scores by post id.
 * @param bool                 $weakest Whether a post gets the lower of its scores instead of their sum.
 * @return array<int, int>
 */
function intersect_scores( ?array $these, array $those, bool $weakest = false ): array {
	if ( null === $these ) {
		return $those;
	}

	$both = array();
	foreach ( array_intersect_key( $these, $those ) as $id => $score ) {
		$both[ $id ] = $weakest ? min( $score, $those[ $id ] ) : $score + $those[ $id ];
	}

	return $both;
}

/**
 * Returns the posts that are in either list, with the higher of their scores.
 *
 * @param array<int, int> $these Scores by post id.
 * @param array<int, int> $those Scores by post id.
 * @return array<int, int>
 */
function merge_scores( array $these, array $those ): array {
	if ( ! $these ) {
		return $those;
	}

	foreach ( $those as $id => $score ) {
		$these[ $id ] = max( $score, $these[ $id ] ?? 0 );
	}

	return $these;
}
