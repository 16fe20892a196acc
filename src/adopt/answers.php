<?php
/**
 * What the owner has said about the site: what its custom fields hold, and how to read a title with a dash.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Adopt;

use function Flyleaf\Book\fields;
use function Flyleaf\Shared\check_queries;

/**
 * An option and not a user's preference, because ActivityPub announces every change to a user.
 */
const ANSWERS_OPTION = 'flyleaf_adoption_answers';

/**
 * The answers from the last run, so that the next need not ask.
 *
 * @return array<string, mixed>
 */
function saved_answers(): array {
	return array_filter( (array) get_option( ANSWERS_OPTION ) ) + array( 'mapping' => array() );
}

/**
 * Stores the answers, and returns them.
 *
 * @param list<array{key: string, field: string, scale?: float}> $mapping Which field each meta key holds.
 * @return array<string, mixed>
 */
function save_answers( array $mapping, ?string $order ): array {
	$answers = compact( 'mapping', 'order' );
	check_queries( fn() => update_option( ANSWERS_OPTION, $answers, false ) );

	return saved_answers();
}

/**
 * The REST parameters that hold the answers. A key with an empty field is left out.
 *
 * @return array<string, array<string, mixed>>
 */
function answer_args(): array {
	return array(
		'order'   => array(
			'type' => 'string',
			'enum' => array( Text\TITLE_FIRST, Text\AUTHOR_FIRST ),
		),
		'mapping' => array(
			'type'    => 'array',
			'default' => array(),
			'items'   => array(
				'type'       => 'object',
				'required'   => array( 'key', 'field' ),
				'properties' => array(
					'key'   => array(
						'type'    => 'string',
						// Asked for no key, or for "0", core returns all of a post's meta.
						'pattern' => '[^0]',
					),
					'field' => array(
						'type' => 'string',
						'enum' => array( '', ...array_keys( fields() ), Values\GENRES ),
					),
					'scale' => array(
						'type'    => 'number',
						'minimum' => 1,
					),
				),
			),
		),
	);
}
