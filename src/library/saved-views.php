<?php
/**
 * Stores a user's saved views and layout, each in a row of its own. Every tab writes core's preferences whole.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Library;

/**
 * User options that hold JSON. A view's name ends in its ID; once it is deleted, it holds null.
 */
const VIEW_OPTION       = 'flyleaf_library_view_';
const APPEARANCE_OPTION = 'flyleaf_library_appearance';

const VIEW_ID = 'saved-[a-z0-9]{1,32}';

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
