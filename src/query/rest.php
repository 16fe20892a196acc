<?php
/**
 * A loop's settings as parameters of the REST API.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Query;

use WP_REST_Request;

use function Flyleaf\Query\Loops\pin_sticky_posts;

use const Flyleaf\Book\READ;
use const Flyleaf\Book\STATUSES;

/**
 * Declares the book parameters of `wp/v2/posts`.
 *
 * @param array<string, mixed> $params The collection's parameters.
 * @return array<string, mixed>
 */
function add_book_rest_params( array $params ): array {
	return $params + array(
		'bookRating'        => array(
			'description' => __( 'Limit the result to reviews with this rating, from 1 to 5.', 'flyleaf' ),
			// The editor sends an unset attribute as an empty string or as 0.
			'anyOf'       => array(
				array(
					'type'    => 'number',
					'minimum' => 1,
					'maximum' => 5,
				),
				array(
					'type' => 'string',
					'enum' => array( '', '0' ),
				),
			),
			'type'        => array( 'number', 'string' ),
		),
		'bookRatingCompare' => array(
			'description' => __( 'Whether the rating is a whole star (4 matches 4 to 4.75) or the lowest to include.', 'flyleaf' ),
			'type'        => 'string',
			'enum'        => array( 'exactly', 'at-least' ),
			'default'     => 'exactly',
		),
		'bookStatus'        => array(
			'description' => __( 'Limit the result to reviews with this reading status.', 'flyleaf' ),
			'type'        => 'string',
			'enum'        => array( '', READ, ...STATUSES ),
		),
		'bookFinished'      => array(
			'description' => __( 'Limit the result to books finished in this year or month: YYYY or YYYY-MM.', 'flyleaf' ),
			'type'        => array( 'string', 'integer' ),
			'pattern'     => '^(' . PERIOD_PATTERN . ')?$',
			'minimum'     => 1000,
			'maximum'     => 9999,
		),
		'reviewsOnly'       => array(
			'description' => __( 'Limit the result to posts that have a book field.', 'flyleaf' ),
			'type'        => 'boolean',
		),
	);
}

/**
 * Applies the book parameters.
 *
 * @param array<string, mixed> $args The query's arguments.
 * @return array<string, mixed>
 */
function filter_rest_query_by_book( array $args, WP_REST_Request $request ): array {
	$filtered = apply_book_filters( $args, $request->get_params() );

	// Core would put sticky posts in front, matching or not.
	return $filtered === $args ? $args : pin_sticky_posts( only_readable( $filtered ) );
}
