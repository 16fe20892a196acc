<?php
/**
 * The Active Filters block.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Filters\Active_Filters;

use Flyleaf\Query\Loops\Loop;
use Flyleaf\Search\Criteria;
use Flyleaf\Search\Results\Results;
use WP_Block;

use function Flyleaf\Query\Loops\loop_url;
use function Flyleaf\Search\Filters\choice_names;
use function Flyleaf\Search\Filters\label;
use function Flyleaf\Search\Filters\url_builder;
use function Flyleaf\Search\Filters\wrapper_html;
use function Flyleaf\Search\Results\starting_search;
use function Flyleaf\Shared\Text\escape_text;

/**
 * Shows a chip for each active filter, and a link that clears them all and the search text.
 */
function render( WP_Block $block, Results $results ): string {
	$criteria = $results->criteria;
	if ( ! $criteria->has_filters() ) {
		return '';
	}

	$html = '';
	foreach ( $criteria->filters() as $filter ) {
		foreach ( choice_names( $criteria, $filter ) as $slug => $name ) {
			$html .= chip_html( $name, url_builder( $block, $filter )( ...array_diff( $criteria->terms[ $filter ] ?? array(), array( $slug ) ) ) );
		}
	}

	// Without the parameter, the search page would go back to the text that it was opened with.
	$loop    = Loop::of( $block );
	$text    = $loop->is_inherited && '' !== starting_search( $block ) ? '' : null;
	$cleared = array( 'search' => $text ) + array_fill_keys( Criteria::FILTERS, null );

	$html .= sprintf(
		'<a href="%s" rel="nofollow" data-clears="%s">%s</a>',
		escape_text( loop_url( $loop, $cleared ) ),
		esc_attr( implode( ' ', array_map( $loop->param( ... ), array_keys( $cleared ) ) ) ),
		escape_text( label( $block, __( 'Clear all', 'flyleaf' ) ) )
	);

	return wrapper_html(
		$block,
		array(
			'class'      => 'flyleaf-active-filters',
			'role'       => 'group',
			'aria-label' => __( 'Active filters', 'flyleaf' ),
		),
		$html
	);
}

/**
 * A link that removes one filter.
 *
 * @param string $name The filter, in plain text.
 * @param string $url  The loop without it.
 */
function chip_html( string $name, string $url ): string {
	return sprintf(
		'<a href="%s" rel="nofollow" aria-label="%s">%s</a>',
		escape_text( $url ),
		/* translators: %s: A filter, such as "Fantasy" or "4 stars & up". */
		escape_text( sprintf( __( 'Remove %s', 'flyleaf' ), $name ) ),
		escape_text( $name )
	);
}
