<?php
/**
 * The import's REST routes. send/index.ts and admin/actions.ts call them.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Import;

use WP_Error;
use WP_REST_Request;

/**
 * Registers the routes.
 */
function register_routes(): void {
	$can_write   = fn(): bool => current_user_can( 'edit_posts' );
	$id_argument = array(
		'type'     => 'string',
		'pattern'  => '^[a-z0-9-]{8,64}$',
		'required' => true,
	);

	register_rest_route(
		'flyleaf/v1',
		'/imports',
		array(
			'methods'             => 'GET',
			'permission_callback' => $can_write,
			'callback'            => fn() => list_imports(),
		)
	);

	register_rest_route(
		'flyleaf/v1',
		'/current-import',
		array(
			array(
				'methods'             => 'POST',
				'permission_callback' => __NAMESPACE__ . '\can_import',
				'callback'            => fn( WP_REST_Request $request ) => array( 'importId' => begin_import( $request['fileKey'], $request['importId'] ) ),
				'args'                => array_fill_keys( array( 'fileKey', 'importId' ), $id_argument ),
			),
			array(
				'methods'             => 'PUT',
				'permission_callback' => $can_write,
				'callback'            => function ( WP_REST_Request $request ): array {
					end_import( $request['finished'] );

					return array( 'finished' => $request['finished'] );
				},
				'args'                => array( 'finished' => $id_argument ),
			),
		)
	);

	register_rest_route(
		'flyleaf/v1',
		'/imports/(?P<id>[a-z0-9-]{8,64})',
		array(
			array(
				'methods'             => 'POST',
				'permission_callback' => __NAMESPACE__ . '\can_import',
				'callback'            => fn( WP_REST_Request $request ) => import_batch( $request->get_url_params()['id'], $request['source'], $request['status'], $request['rows'] ),
				'args'                => array(
					'source' => array(
						'type'     => 'string',
						'enum'     => SOURCES,
						'required' => true,
					),
					'status' => array(
						'type'    => 'string',
						'enum'    => array( 'draft', 'publish' ),
						'default' => 'draft',
					),
					// Each row is validated later, so that a bad one fails alone.
					'rows'   => array(
						'type'     => 'array',
						'minItems' => 1,
						'maxItems' => 200,
						'required' => true,
					),
				),
			),
			array(
				'methods'             => 'GET',
				'permission_callback' => $can_write,
				'callback'            => fn( WP_REST_Request $request ) => preview_undo( $request->get_url_params()['id'] ),
			),
			array(
				'methods'             => 'DELETE',
				'permission_callback' => $can_write,
				'callback'            => fn( WP_REST_Request $request ) => undo_import( $request->get_url_params()['id'], $request['after'], $request['includeEdited'] ),
				'args'                => array(
					'after'         => array(
						'type'    => 'integer',
						'default' => 0,
					),
					'includeEdited' => array(
						'type'    => 'boolean',
						'default' => false,
					),
				),
			),
		)
	);
}

/**
 * Whether this user may create posts with the status asked for.
 *
 * @phpstan-param WP_REST_Request<array<string, mixed>> $request
 */
function can_import( WP_REST_Request $request ): bool|WP_Error {
	$caps   = get_post_type_object( 'post' )->cap ?? null;
	$status = array( 'status' => rest_authorization_required_code() );

	if ( ! $caps || ! current_user_can( $caps->create_posts ) ) {
		return new WP_Error( 'flyleaf_cannot_import', __( 'You are not allowed to import reviews.', 'flyleaf' ), $status );
	}
	if ( 'publish' === $request['status'] && ! current_user_can( $caps->publish_posts ) ) {
		return new WP_Error( 'flyleaf_cannot_publish', __( 'You are not allowed to publish. Import the reviews as drafts.', 'flyleaf' ), $status );
	}

	return true;
}
