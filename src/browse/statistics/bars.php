<?php
/**
 * Draws a bar chart as a list, so that the chart is its own text equivalent.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Browse\Statistics;

/**
 * A chart, or nothing if it has no bars.
 *
 * @param string                                               $name Names its class.
 * @param array<array{label: string, count: int, url: string}> $bars From bar().
 */
function chart_html( string $name, string $title, array $bars ): string {
	$max = max( array( 0, ...array_column( $bars, 'count' ) ) );
	if ( ! $max ) {
		return '';
	}

	$items = '';
	foreach ( $bars as $bar ) {
		$number = number_format_i18n( $bar['count'] );
		$html   = sprintf(
			'<span class="flyleaf-chart__label"><bdi>%s</bdi></span> <span class="flyleaf-chart__bar" style="--flyleaf-share:%s" aria-hidden="true"><span>%s</span></span><span class="screen-reader-text">%s</span>',
			$bar['label'],
			round( $bar['count'] / $max, 3 ),
			esc_html( $number ),
			/* translators: %s: A number of books. */
			esc_html( sprintf( _n( '%s book', '%s books', $bar['count'], 'flyleaf' ), $number ) )
		);
		$items .= $bar['count'] ? sprintf( '<li><a href="%s" rel="nofollow">%s</a></li>', esc_url( $bar['url'] ), $html ) : "<li><div>$html</div></li>";
	}

	return sprintf(
		'<figure class="flyleaf-chart is-%s"><figcaption>%s</figcaption><ul>%s</ul></figure>',
		esc_attr( $name ),
		esc_html( $title ),
		$items
	);
}

/**
 * One bar.
 *
 * @param string $label HTML.
 * @param string $url   The list of its books.
 * @return array{label: string, count: int, url: string}
 */
function bar( string $label, int $count, string $url ): array {
	return compact( 'label', 'count', 'url' );
}
