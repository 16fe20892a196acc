<?php
/**
 * The Status Filter block.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Filters\Status_Filter;

use Flyleaf\Search\Filters\Choice;
use Flyleaf\Search\Results\Results;
use WP_Block;

use function Flyleaf\Book\status_labels;
use function Flyleaf\Search\Filters\filter_html;
use function Flyleaf\Search\Filters\label;
use function Flyleaf\Search\Filters\site_has;
use function Flyleaf\Search\Filters\url_builder;

use const Flyleaf\Book\STATUSES;

/**
 * Offers each reading status that would show something.
 */
function render( WP_Block $block, Results $results ): string {
	$chosen = $results->criteria->status;
	// This goes by the whole site, so that the toolbar does not shift as results change.
	if ( null === $chosen && ! site_has( 'status', STATUSES ) ) {
		return '';
	}

	$url     = url_builder( $block, 'status' );
	$counts  = $results->without( 'status' )->counts()->statuses;
	$labels  = status_labels();
	$choices = array( new Choice( __( 'Any status', 'flyleaf' ), $url(), null === $chosen ) );
	foreach ( $labels as $status => $label ) {
		if ( ! empty( $counts[ $status ] ) || $status === $chosen ) {
			$choices[] = new Choice( $label, $url( $status ), $status === $chosen, $counts[ $status ] ?? 0 );
		}
	}

	return filter_html( $block, label( $block, _x( 'Status', 'reading status', 'flyleaf' ) ), $choices, null === $chosen ? '' : $labels[ $chosen ] );
}
