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

use function Flyleaf\Shared\register_endpoint;

/**
 * A pattern for the ID that a client gives an import or an adoption.
 */
const RUN_ID = '[a-z0-9-]{8,64}';

/**
 * Registers the routes.
 */
function register_import_routes(): void {
	$id         = array(
		'type'     => 'string',
		'pattern'  => '^' . RUN_ID . '$',
		'required' => true,
	);
	$begin_args = array_fill_keys( array( 'fileKey', 'importId' ), $id );
	$batch_args = array(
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
	);
	$after     = array( 'after' => count_schema( 0, 0 ) );
	$undo_args = $after + array(
		'includeEdited' => array(
			'type'    => 'boolean',
			'default' => false,
		),
	);

	$id_of   = fn( WP_REST_Request $request ): string => $request->get_url_params()['id'];
	$begin   = fn( $request ) => array( 'importId' => begin_import( $request['fileKey'], $request['importId'] ) );
	$import  = fn( $request ) => take_turn(
		fn() => import_rows( $id_of( $request ), $request['source'], $request['status'], $request['rows'] )
	) ?? array();
	$preview = fn( $request ) => preview_undo( $id_of( $request ), $request['after'] );
	$undo    = fn( $request ) => undo_import( $id_of( $request ), $request['after'], $request['includeEdited'] );
	$end     = function ( WP_REST_Request $request ): array {
		end_import( $request['finished'] );

		return array( 'finished' => $request['finished'] );
	};

	$one = '/imports/(?P<id>' . RUN_ID . ')';
	register_endpoint( 'GET', '/imports', 'edit_posts', fn() => list_imports() );
	register_endpoint( 'POST', '/current-import', can_import( ... ), $begin, $begin_args );
	register_endpoint( 'PUT', '/current-import', 'edit_posts', $end, array( 'finished' => $id ) );
	register_endpoint( 'POST', $one, can_import( ... ), $import, $batch_args );
	register_endpoint( 'GET', $one, 'edit_posts', $preview, $after );
	register_endpoint( 'DELETE', $one, 'edit_posts', $undo, $undo_args );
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
