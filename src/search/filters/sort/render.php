<?php
/**
 * The Sort block.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Filters\Sort;

use Flyleaf\Search\Filters\Choice;
use Flyleaf\Search\Filters\Loop;

use function Flyleaf\Search\Filters\filter_html;
use function Flyleaf\Search\Filters\label;
use function Flyleaf\Search\Results\starting_search;

/**
 * Offers each order. The one that the loop has anyway needs no parameter.
 *
 * @param array<string, mixed> $attributes The block's attributes.
 * @param Loop                 $loop       Its loop.
 */
function render_sort( array $attributes, Loop $loop ): string {
	$criteria = $loop->results->criteria;
	$default  = default_sort( $loop );
	$current  = $criteria->sort ?? $default;
	$labels   = array_filter(
		array(
			'own'       => 'own' === $default ? __( 'Default order', 'flyleaf' ) : '',
			'series'    => 'series' === $default ? __( 'Reading order', 'flyleaf' ) : '',
			'relevance' => '' === $criteria->text ? '' : __( 'Best match', 'flyleaf' ),
			'newest'    => __( 'Newest first', 'flyleaf' ),
			'oldest'    => __( 'Oldest first', 'flyleaf' ),
			'rating'    => __( 'Highest rated', 'flyleaf' ),
			'title'     => __( 'Title, A to Z', 'flyleaf' ),
			'author'    => __( 'Author, A to Z', 'flyleaf' ),
			'length'    => __( 'Shortest first', 'flyleaf' ),
		)
	);

	$choices = array();
	foreach ( $labels as $sort => $label ) {
		$choices[] = new Choice( $label, $sort === $default ? $loop->url( 'sort' ) : $loop->url( 'sort', $sort ), $sort === $current );
	}

	return filter_html( $loop, label( $attributes, __( 'Sort', 'flyleaf' ) ), $choices, $current === $default ? '' : $labels[ $current ] ?? '' );
}

/**
 * The order of a loop whose URL names none: one of Criteria::SORTS, `series` or `own`.
 *
 * @param Loop $loop The loop.
 */
function default_sort( Loop $loop ): string {
	$criteria = $loop->results->criteria;
	$order_by = $loop->query->get( 'orderby' );
	// A term saved on a loop keeps the loop's order; a visitor's search is ranked.
	$is_ranked = starting_search( $loop->block ) !== $criteria->text || ( null === $loop->state->id && in_array( $order_by, array( '', 'relevance' ), true ) );

	return match ( true ) {
		'' !== $criteria->text && $is_ranked               => 'relevance',
		null !== $criteria->series                         => 'series',
		! in_array( $order_by, array( '', 'date' ), true ) => 'own',
		'ASC' === $loop->query->get( 'order' )             => 'oldest',
		default                                            => 'newest',
	};
}
