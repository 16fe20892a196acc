<?php
/**
 * The presets that the theme ships.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Query\Presets;

use Flyleaf\Query\Query_Var;

use function Flyleaf\Query\only_read_in;
use function Flyleaf\Query\ratings_between;
use function Flyleaf\Query\require_meta;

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

	return order_by_field( require_meta( $args, 'rating', ratings_between( 0.25, 5 ) ), 'rating', 'DESC' );
}

/**
 * The books that were read on a known date, latest first.
 *
 * @param array<string, mixed> $args The query's arguments.
 * @return array<string, mixed>
 */
function recently_finished( array $args ): array {
	return array(
		Query_Var::LAST_READ_FIRST => true,
		'orderby'                  => 'date',
		'order'                    => 'DESC',
		// A protected post's position in the list would reveal its date.
		'has_password'             => false,
	) + $args;
}
