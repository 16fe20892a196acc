<?php
/**
 * The presets that the theme ships.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Query\Presets;

use Flyleaf\Query\Query_Var;

use function Flyleaf\Query\filter_books;
use function Flyleaf\Query\only_read_in;
use function Flyleaf\Query\order_books;

/**
 * Registers them.
 */
function register_shipped_presets(): void {
	Preset::register( 'more-by-author', __( 'More by this author', 'flyleaf' ), more_by_author( ... ) );
	Preset::register( 'rest-of-series', __( 'Rest of this series', 'flyleaf' ), rest_of_series( ... ) );
	Preset::register( 'related-by-genre', __( 'Related by genre', 'flyleaf' ), related_by_genre( ... ) );
	Preset::register( 'best-of-year', __( 'Best of this year', 'flyleaf' ), best_of_year( ... ) );
	Preset::register( 'recently-finished', __( 'Recently finished', 'flyleaf' ), recently_finished( ... ) );
}

/**
 * The rated books of the loop's period, or else of this year, highest first.
 *
 * @param array<string, mixed> $args The query's arguments.
 * @return array<string, mixed>
 */
function best_of_year( array $args ): array {
	$args = isset( $args[ Query_Var::PERIOD ] ) ? $args : only_read_in( $args, sprintf( '%04d', wp_date( 'Y' ) ) );

	return order_books( filter_books( $args, 'rating', array( null, null ) ), 'rating' );
}

/**
 * The books that were read on a known date, latest first.
 *
 * @param array<string, mixed> $args The query's arguments.
 * @return array<string, mixed>
 */
function recently_finished( array $args ): array {
	return order_books( filter_books( $args, 'dated' ), 'finished' );
}
