<?php
/**
 * The Sort block.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Filters\Sort;

use Flyleaf\Query\Loops\Loop;
use Flyleaf\Query\Query_Var;
use Flyleaf\Search\Filters\Choice;
use Flyleaf\Search\Results\Results;
use WP_Block;

use function Flyleaf\Search\Filters\filter_html;
use function Flyleaf\Search\Filters\label;
use function Flyleaf\Search\Filters\url_builder;
use function Flyleaf\Search\Results\starting_search;

/**
 * Offers each order. The loop's default order needs no parameter.
 */
function render( WP_Block $block, Results $results ): string {
	$criteria = $results->criteria;
	$default  = default_sort( $block, $results );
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

	$url     = url_builder( $block, 'sort' );
	$choices = array();
	foreach ( $labels as $sort => $label ) {
		$choices[] = new Choice( $label, $sort === $default ? $url() : $url( $sort ), $sort === $current );
	}

	return filter_html( $block, label( $block, __( 'Sort', 'flyleaf' ) ), $choices, $current === $default ? '' : $labels[ $current ] ?? '' );
}

/**
 * Returns a loop's order when the URL has no sort: one of Criteria::SORTS, `series` or `own`.
 */
function default_sort( WP_Block $block, Results $results ): string {
	$criteria = $results->criteria;
	$order_by = $results->query->get( 'orderby' );
	// A term saved on a loop keeps the loop's order; a visitor's search is ranked.
	$is_ranked = starting_search( $block ) !== $criteria->text || ( Loop::of( $block )->is_inherited && in_array( $order_by, array( '', 'relevance' ), true ) );
	$is_series = null !== $criteria->series || 'series' === $results->query->get( Query_Var::BOOK_ORDER );

	return match ( true ) {
		'' !== $criteria->text && $is_ranked               => 'relevance',
		$is_series                                         => 'series',
		! in_array( $order_by, array( '', 'date' ), true ) => 'own',
		'ASC' === $results->query->get( 'order' )          => 'oldest',
		default                                            => 'newest',
	};
}
