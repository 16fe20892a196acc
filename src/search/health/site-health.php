<?php
/**
 * Reports on the index in Site Health.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Health;

use Flyleaf\Search\Index;
use Flyleaf\Shared\Database_Error;

use function Flyleaf\Shared\is_active_theme;

const HEALTH_TEST = 'flyleaf_search_index';

/**
 * Adds the test.
 *
 * @param array<string, array<string, mixed>> $tests Site Health's tests.
 * @return array<string, array<string, mixed>>
 */
function add_test( array $tests ): array {
	if ( is_active_theme() ) {
		$tests['direct'][ HEALTH_TEST ] = array(
			'label' => __( 'Search index', 'flyleaf' ),
			'test'  => __NAMESPACE__ . '\test_index',
		);
	}

	return $tests;
}

/**
 * Runs the test. It does one batch, since only a write shows whether the database accepts them.
 *
 * @return array<string, mixed>
 */
function test_index(): array {
	$error    = advance_build( 0 );
	$fallback = __( 'Search works without the index, only more slowly and without correcting spelling.', 'flyleaf' );

	list( $status, $label, $description ) = match ( true ) {
		null !== $error     => array(
			'critical',
			__( 'The search index could not be built', 'flyleaf' ),
			array( $error->get_error_message(), $fallback ),
		),
		! is_build_usable() => array(
			'recommended',
			__( 'The search index is being built', 'flyleaf' ),
			array( progress()['description'], $fallback ),
		),
		default             => array(
			'good',
			__( 'The search index is ready', 'flyleaf' ),
			array( __( 'It keeps search and filters quick, and follows your edits by itself. Rebuild it if posts were changed directly in the database.', 'flyleaf' ) ),
		),
	};

	return array(
		'test'        => HEALTH_TEST,
		'status'      => $status,
		'label'       => $label,
		'description' => '<p>' . implode( '</p><p>', array_map( 'esc_html', $description ) ) . '</p>',
		'actions'     => can_manage_index() ? form_html( __( 'Rebuild the search index', 'flyleaf' ), true ) : '',
		'badge'       => array(
			'label' => __( 'Performance', 'flyleaf' ),
			'color' => 'blue',
		),
	);
}

/**
 * Adds a section to the Info tab.
 *
 * @param array<string, mixed> $sections The tab's sections.
 * @return array<string, mixed>
 */
function add_debug_information( array $sections ): array {
	$queued = Database_Error::suppress( Index\Queue::length( ... ) );

	list( $debug, $status ) = match ( true ) {
		is_build_usable() => array( 'ready', __( 'Ready', 'flyleaf' ) ),
		null !== $queued  => array( 'building', __( 'Being built', 'flyleaf' ) ),
		default           => array( 'missing', __( 'Missing or out of date', 'flyleaf' ) ),
	};

	$field = fn( string $label, string|int $value ): array => compact( 'label', 'value' );

	$sections['flyleaf-search'] = array(
		'label'  => __( 'Flyleaf search index', 'flyleaf' ),
		'fields' => array(
			'status'  => $field( __( 'Status', 'flyleaf' ), $status ) + compact( 'debug' ),
			'indexed' => $field( __( 'Indexed', 'flyleaf' ), progress()['description'] ),
			'queued'  => $field( __( 'Posts waiting', 'flyleaf' ), (int) $queued ),
			// Core keeps the table prefix out of what is copied, too.
			'table'   => $field( __( 'Table', 'flyleaf' ), Index\table() ) + array( 'private' => true ),
		),
	);

	return $sections;
}
