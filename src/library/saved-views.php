<?php
/**
 * Stores a user's saved views and layout, each in a row of its own. Every tab writes core's preferences whole.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Library;

use WP_Error;
use WP_REST_Request;

use function Flyleaf\Shared\check_queries;
use function Flyleaf\Shared\register_endpoint;

/**
 * User options that hold JSON. A view's name ends in its ID; once it is deleted, it holds null.
 */
const VIEW_OPTION       = 'flyleaf_library_view_';
const APPEARANCE_OPTION = 'flyleaf_library_appearance';

const VIEW_ID = 'saved-[a-z0-9]{1,32}';

/**
 * Every request of a user's loads all of their options.
 */
const MAX_VIEW_BYTES = 20000;

/**
 * The current user's saved views, oldest first.
 *
 * @return list<array{id: string, label: string, criteria: array<string, mixed>}>
 */
function saved_views(): array {
	global $wpdb;

	$views = array();
	foreach ( (array) ( earlier_preferences()['libraryViews'] ?? array() ) as $view ) {
		if ( is_string( $view['id'] ?? null ) && isset( $view['label'], $view['criteria'] ) ) {
			$views[ VIEW_OPTION . $view['id'] ] = read_user_json( VIEW_OPTION . $view['id'], $view );
		}
	}

	$prefix = $wpdb->get_blog_prefix();
	$stored = array();
	foreach ( array_keys( (array) get_user_meta( get_current_user_id() ) ) as $key ) {
		if ( str_starts_with( (string) $key, $prefix . VIEW_OPTION ) ) {
			$option            = substr( (string) $key, strlen( $prefix ) );
			$stored[ $option ] = read_user_json( $option );
		}
	}

	return array_values( array_filter( $stored + $views ) );
}

/**
 * The current user's layout, columns and page size. See use-appearance.ts.
 *
 * @return array<string, mixed>
 */
function saved_appearance(): array {
	return (array) read_user_json( APPEARANCE_OPTION, earlier_preferences()['libraryAppearance'] ?? null );
}

/**
 * Copies an earlier release's views out of core's preferences, just before a tab writes over those.
 */
function rescue_earlier_views( mixed $meta_id, mixed $user_id, mixed $key ): void {
	// The key first: an application password's use is recorded while WordPress is still finding the current user.
	if ( str_ends_with( (string) $key, 'persisted_preferences' ) && get_current_user_id() === (int) $user_id ) {
		saved_views();
		saved_appearance();
	}
}

/**
 * What releases 1.0 and 1.1 stored among core's preferences.
 *
 * @return array<mixed>
 */
function earlier_preferences(): array {
	return (array) ( get_user_option( 'persisted_preferences' )['flyleaf'] ?? array() );
}

/**
 * Reads one of the current user's options.
 *
 * @param mixed $earlier Its value in an earlier release, which is copied to it if it has never been written.
 */
function read_user_json( string $option, mixed $earlier = null ): mixed {
	$json = get_user_option( $option );
	if ( is_string( $json ) ) {
		return json_decode( $json, true );
	}
	if ( null !== $earlier ) {
		write_user_json( $option, $earlier );
	}

	return $earlier;
}

/**
 * Writes one of the current user's options. JSON is ASCII, so it fits a table in any character set.
 *
 * @return bool Whether it is stored. Core's own answer is also false when nothing changed.
 */
function write_user_json( string $option, mixed $value ): bool {
	$json = (string) wp_json_encode( $value );
	update_user_option( get_current_user_id(), $option, wp_slash( $json ) );

	return get_user_option( $option ) === $json;
}

/**
 * Registers the routes. Core's route for users would make plugins announce a changed profile.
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

	// A deleted view's row stays, or the view would return from an earlier release's preferences.
	$delete      = fn( $request ) => store_view_option( VIEW_OPTION . $request->get_url_params()['view'], null );
	$save_layout = fn( $request ) => store_view_option( APPEARANCE_OPTION, $request['appearance'] );

	register_endpoint( 'POST', '/views', 'edit_posts', save_view( ... ), $view );
	register_endpoint( 'DELETE', '/views/(?P<view>' . VIEW_ID . ')', 'edit_posts', $delete );
	register_endpoint( 'POST', '/views/appearance', 'edit_posts', $save_layout, compact( 'appearance' ) );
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
