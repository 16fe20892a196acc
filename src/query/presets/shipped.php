<?php
/**
 * The presets that the theme ships.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Query\Presets;

use function Flyleaf\Query\ratings_between;
use function Flyleaf\Query\require_meta;
use function Flyleaf\register_query_preset;

/**
 * Registers them.
 */
function register_shipped_presets(): void {
	register_query_preset( 'more-by-author', __( 'More by this author', 'flyleaf' ), more_by_author( ... ) );
	register_query_preset( 'rest-of-series', __( 'Rest of this series', 'flyleaf' ), rest_of_series( ... ) );
	register_query_preset( 'related-by-genre', __( 'Related by genre', 'flyleaf' ), related_by_genre( ... ) );
	register_query_preset( 'best-of-year', __( 'Best of this year', 'flyleaf' ), best_of_year( ... ) );
	register_query_preset( 'recently-finished', __( 'Recently finished', 'flyleaf' ), recently_finished( ... ) );
}

/**
 * The rated books of this year, highest first.
 *
 * @param array<string, mixed> $args The query's arguments.
 * @return array<string, mixed>
 */
function best_of_year( array $args ): array {
	$args['flyleaf_read_in'] = (int) wp_date( 'Y' );

	return order_by_field( require_meta( $args, 'rating', ratings_between( 0.25, 5 ) ), 'rating', 'DESC' );
}

/**
 * The books with a date finished, latest first.
 *
 * @param array<string, mixed> $args The query's arguments.
 * @return array<string, mixed>
 */
function recently_finished( array $args ): array {
	$args['flyleaf_has_field'] = 'finished';

	return order_by_field( $args, 'finished', 'DESC' );
}
