<?php
/**
 * The REST routes for saved views. Core's route for users would make plugins announce a changed profile.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Library\Rest;

use WP_Error;
use WP_REST_Request;

use function Flyleaf\Library\saved_views;
use function Flyleaf\Library\write_user_json;
use function Flyleaf\Shared\check_queries;
use function Flyleaf\Shared\register_endpoint;

use const Flyleaf\Library\APPEARANCE_OPTION;
use const Flyleaf\Library\VIEW_ID;
use const Flyleaf\Library\VIEW_OPTION;

/**
 * Every request of a user's loads all of their options.
 */
const MAX_VIEW_BYTES = 20000;

/**
 * Registers the routes that save a view, delete one, and save the layout.
 */
function register_view_routes(): void {
	$required = fn( string $type ): array => array(
		'type'     => $type,
		'required' => true,
	);

	$view = array(
		'id'       => array(
			'type'    => 'string',
			'pattern' => '^' . VIEW_ID . '$',
		),
		'label'    => $required( 'string' ) + array(
			'pattern'   => '\S',
			'maxLength' => 100,
		),
		'criteria' => $required( 'object' ) + array(
			'properties' => array(
				'search'  => $required( 'string' ),
				'filters' => $required( 'array' ) + array( 'items' => array( 'type' => 'object' ) ),
				'sort'    => $required( 'object' ),
			),
		),
	);

	$appearance = $required( 'object' );

	register_endpoint( 'POST', '/views', 'edit_posts', save_view( ... ), $view );
	register_endpoint( 'DELETE', '/views/(?P<view>' . VIEW_ID . ')', 'edit_posts', delete_view( ... ) );
	register_endpoint( 'POST', '/views/appearance', 'edit_posts', save_appearance( ... ), compact( 'appearance' ) );
}

/**
 * Saves a view, in place of one with the same name. Undo gives the ID that it had, so that its bookmarks work again.
 *
 * @return array<mixed>|WP_Error
 */
function save_view( WP_REST_Request $request ): array|WP_Error {
	$label = $request['label'];
	$ids   = array_column( saved_views(), 'id', 'label' );
	$id    = $ids[ $label ] ?? $request['id'] ?? 'saved-' . bin2hex( random_bytes( 5 ) );
	$view  = compact( 'id', 'label' ) + array( 'criteria' => $request['criteria'] );

	return store_view_option( VIEW_OPTION . $id, $view );
}

/**
 * Deletes a view. Its row stays, or it would return from an earlier release's preferences.
 *
 * @return array<mixed>|WP_Error
 */
function delete_view( WP_REST_Request $request ): array|WP_Error {
	return store_view_option( VIEW_OPTION . $request->get_url_params()['view'], null );
}

/**
 * Saves the layout, its columns and the page size.
 *
 * @return array<mixed>|WP_Error
 */
function save_appearance( WP_REST_Request $request ): array|WP_Error {
	return store_view_option( APPEARANCE_OPTION, $request['appearance'] );
}

/**
 * Writes an option, and answers with all of the user's views, since another tab may have added some.
 *
 * @return array<mixed>|WP_Error
 */
function store_view_option( string $option, mixed $value ): array|WP_Error {
	if ( strlen( (string) wp_json_encode( $value ) ) > MAX_VIEW_BYTES ) {
		$message = __( 'This view is too long to save.', 'flyleaf' );

		return new WP_Error( 'flyleaf_view_too_long', $message, array( 'status' => 400 ) );
	}
	if ( ! check_queries( fn() => write_user_json( $option, $value ) ) ) {
		$message = __( 'The change to your views could not be saved. Try again.', 'flyleaf' );

		return new WP_Error( 'flyleaf_view_not_saved', $message, array( 'status' => 500 ) );
	}

	return saved_views();
}
