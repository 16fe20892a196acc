<?php
/**
 * The four charts. Each bar links to a list of exactly the books that it counts.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Browse\Statistics;

use Flyleaf\Query\Loops\Loop;

use function Flyleaf\Book\below_one_words;
use function Flyleaf\Book\Names\is_built;
use function Flyleaf\Book\Names\public_terms;
use function Flyleaf\Book\rating_words;
use function Flyleaf\Book\stars_html;
use function Flyleaf\Book\without_uncategorized;
use function Flyleaf\Query\filter_url;
use function Flyleaf\Query\month_period;
use function Flyleaf\Query\name_urls;
use function Flyleaf\Shared\read_terms;
use function Flyleaf\Shared\Text\escape_text;
use function Flyleaf\Shared\Text\plain_text;

use const Flyleaf\Query\ANY_YEAR;

/**
 * Narrows a list to the books read in a period.
 *
 * @param string   $url  The list.
 * @param int|null $year The year, or null for all time.
 */
function period_url( string $url, ?int $year ): string {
	// Core's add_query_arg() would turn the empty `s=` of a search into `s`.
	return $url . ( str_contains( $url, '?' ) ? '&' : '?' ) . Loop::inherited()->param( 'finished' ) . '=' . ( $year ?? ANY_YEAR );
}

/**
 * Books by month.
 *
 * @param array<int, int> $counts By month, from 1.
 * @param int|null        $year   The year, or null for all time.
 */
function months_chart( array $counts, ?int $year ): string {
	global $wp_locale;

	$bars = array();
	foreach ( range( 1, 12 ) as $month ) {
		$name   = $wp_locale->get_month( $month );
		$label  = sprintf( '<span aria-hidden="true">%s</span><span class="screen-reader-text">%s</span>', esc_html( $wp_locale->get_month_abbrev( $name ) ), esc_html( $name ) );
		$bars[] = bar( $label, $counts[ $month ] ?? 0, filter_url( 'finished', month_period( (string) ( $year ?? ANY_YEAR ), $month ) ) );
	}

	return chart_html( 'months', null === $year ? __( 'Books by month, all years together', 'flyleaf' ) : __( 'Books by month', 'flyleaf' ), $bars );
}

/**
 * Books by whole stars.
 *
 * @param array<int, int> $counts By rating, rounded down.
 * @param int|null        $year   The year, or null for all time.
 */
function ratings_chart( array $counts, ?int $year ): string {
	$bars = array();
	foreach ( range( 5, 1 ) as $stars ) {
		$words  = rating_words( $stars );
		$bars[] = bar( stars_html( $stars, $words ), $counts[ $stars ] ?? 0, period_url( filter_url( 'stars', (string) $stars ), $year ) );
	}
	if ( isset( $counts[0] ) ) {
		$bars[] = bar( stars_html( 0, below_one_words() ), $counts[0], period_url( filter_url( 'stars', '0' ), $year ) );
	}

	return chart_html( 'ratings', __( 'Ratings', 'flyleaf' ), $bars );
}

/**
 * The most read genres.
 *
 * @param array<int, int> $counts By term id, most first.
 * @param int|null        $year   The year, or null for all time.
 */
function genres_chart( array $counts, ?int $year, int $limit ): string {
	$bars = array();
	foreach ( without_uncategorized( read_terms( 'category', 'include', array_keys( $counts ) ) ) as $term ) {
		$url    = period_url( get_category_link( $term ), $year );
		$bars[] = bar( escape_text( plain_text( $term->name ) ), $counts[ $term->term_id ], $url );
	}

	return chart_html( 'genres', __( 'Top genres', 'flyleaf' ), array_slice( $bars, 0, $limit ) );
}

/**
 * The most read authors.
 *
 * @param array<int|string, int> $counts By name, most first.
 * @param int|null               $year   The year, or null for all time.
 */
function authors_chart( array $counts, ?int $year, int $limit ): string {
	$names = array_map( 'strval', array_slice( array_keys( $counts ), 0, $limit ) );
	$terms = null === $year && is_built() ? public_terms( 'author', $names ) : array();

	$bars = array();
	foreach ( name_urls( 'author', $names ) as $name => $url ) {
		// If every book on the author's page counts, it needs no filter.
		$is_whole = ( $terms[ $name ]->count ?? 0 ) === $counts[ $name ];
		$bars[]   = bar( escape_text( (string) $name ), $counts[ $name ], $is_whole ? $url : period_url( $url, $year ) );
	}

	return chart_html( 'authors', __( 'Top authors', 'flyleaf' ), $bars );
}
