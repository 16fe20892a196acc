<?php
/**
 * Says when the filters are why a loop is empty, and offers to drop them.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Filters;

use Flyleaf\Query\Loops\Loop;
use Flyleaf\Search\Results\Results;
use WP_Block;

use function Flyleaf\Query\Loops\loop_query;
use function Flyleaf\Query\Loops\loop_url;
use function Flyleaf\Search\is_narrowed_url;
use function Flyleaf\Search\Results\emptied_by_filters;
use function Flyleaf\Shared\enqueue_style;
use function Flyleaf\Shared\Text\escape_text;
use function Flyleaf\Shared\Text\format_integer;

/**
 * The results of the loop around a block, if its filters have emptied it.
 *
 * @param WP_Block $block A block that uses the `query` and `queryId` context.
 */
function emptied_results( WP_Block $block ): ?Results {
	return is_narrowed_url() && isset( $block->context['query'] ) ? emptied_by_filters( loop_query( $block ) ) : null;
}

/**
 * Puts the notice in place of an empty Post Template. It has a link for each filter whose removal finds something.
 *
 * @param array<string, mixed> $parsed The parsed block.
 */
function explain_empty_list( string $html, array $parsed, WP_Block $block ): string {
	$results = '' === $html ? emptied_results( $block ) : null;
	if ( ! $results ) {
		return $html;
	}

	$filters = $results->criteria->filters();
	$links   = '';
	foreach ( $filters as $filter ) {
		/* translators: %s: A filter, such as "Fantasy" or "4 stars & up". */
		$links .= drop_link( $block, $results, array( $filter ), sprintf( __( 'Remove “%s”', 'flyleaf' ), implode( wp_get_list_item_separator(), choice_names( $results->criteria, $filter ) ) ) );
	}
	if ( count( $filters ) > 1 ) {
		$links .= drop_link( $block, $results, $filters, __( 'Remove all filters', 'flyleaf' ) );
	}

	enqueue_style( 'search/search.css' );
	$message = _n( 'Your filter hides every result.', 'Your filters hide every result.', count( $filters ), 'flyleaf' );

	return sprintf( '<div %s><p>%s</p><ul>%s</ul></div>', attributes_html( control_attributes( $block ) + array( 'class' => 'flyleaf-empty-notice' ) ), escape_text( $message ), $links );
}

/**
 * A link to the loop without some filters, or nothing if that is empty too.
 *
 * @param string[] $filters Some of Criteria::FILTERS.
 */
function drop_link( WP_Block $block, Results $results, array $filters, string $label ): string {
	$count = $results->without( ...$filters )->counts()->total;

	return ! $count ? '' : sprintf(
		'<li><a href="%s" rel="nofollow">%s</a> %s</li>',
		escape_text( loop_url( Loop::of( $block ), array_fill_keys( $filters, null ) ) ),
		escape_text( $label ),
		/* translators: %s: A number of posts. */
		escape_text( sprintf( _n( '(%s result)', '(%s results)', $count, 'flyleaf' ), format_integer( $count ) ) )
	);
}

/**
 * Writes an element's attributes. Core's function would add those of whichever block is rendering.
 *
 * @param array<string, string> $attributes By name.
 */
function attributes_html( array $attributes ): string {
	return implode( ' ', array_map( fn( string $name ) => sprintf( '%s="%s"', $name, esc_attr( $attributes[ $name ] ) ), array_keys( $attributes ) ) );
}

/**
 * Hides the No Results block beside the notice, since it would blame the words.
 *
 * @param array<string, mixed> $parsed The parsed block.
 */
function hide_no_results( string $html, array $parsed, WP_Block $block ): string {
	return '' !== $html && emptied_results( $block ) ? '' : $html;
}
