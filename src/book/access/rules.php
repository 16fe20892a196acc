<?php
/**
 * Notices when a plugin may have changed its mind about reviews that have not been saved since.
 *
 * Its decision rests on its code, and on the options and meta that it reads. Those are recorded while it decides.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Access;

use Closure;
use Flyleaf\Book\Change;
use ReflectionFunction;

use function Flyleaf\Book\post_type_of;
use function Flyleaf\Book\report_change;

/**
 * Holds `inputs`, such as "option:members_settings", and `version`, which is new when one that all reviews share changes.
 */
const RULES_OPTION = 'flyleaf_access_rules';

/**
 * The option is loaded with every page, and a plugin may keep a name for each post.
 */
const MAX_INPUTS = 200;

/**
 * Who the verdicts are for, and by which rules.
 *
 * @return array{int, string}
 */
function audience(): array {
	$user = get_current_user_id();

	return array( $user, rules_version() . ( $user ? member_version() : '' ) );
}

/**
 * Changes when the filter's callbacks do, or a setting that they read.
 */
function rules_version(): string {
	$callbacks = array_merge( ...array_values( $GLOBALS['wp_filter']['flyleaf_can_see_fields']->callbacks ?? array() ) );
	$code      = array_map( describe_callback( ... ), array_column( $callbacks, 'function' ) );

	return md5( implode( ' ', $code ) . ( get_option( RULES_OPTION )['version'] ?? '' ) );
}

/**
 * Identifies a callback by its file's contents, which are the same on every server.
 */
function describe_callback( callable $callback ): string {
	static $hashes = array();

	$function = new ReflectionFunction( $callback( ... ) );
	$file     = (string) $function->getFileName();

	return ( $hashes[ $file ] ??= is_readable( $file ) ? md5_file( $file ) : '' ) . $function->getStartLine();
}

/**
 * Changes when the current user logs in, or their capabilities or the meta that the plugin reads change.
 */
function member_version(): string {
	$user     = wp_get_current_user();
	$is_input = fn( int|string $key ): bool => 'session_tokens' === $key || is_input( "user:$key" );
	$meta     = array_filter( (array) get_user_meta( $user->ID ), $is_input, ARRAY_FILTER_USE_KEY );

	return md5( (string) wp_json_encode( array( $user->allcaps, $meta ) ) );
}

/**
 * Runs some checks, and records what the filter's callbacks read.
 *
 * @template T
 * @param callable(): T $checks The work.
 * @return T
 */
function record_inputs( callable $checks ): mixed {
	$inputs = array();
	$record = static function ( mixed $value, string $input ) use ( &$inputs ): mixed {
		// A transient is a cache, and not a setting.
		if ( doing_filter( 'flyleaf_can_see_fields' ) && ! str_contains( $input, '_transient_' ) ) {
			$inputs[ $input ] = true;
		}
		return $value;
	};

	$listeners = array( 'pre_option' => fn( mixed $value, mixed $name ) => $record( $value, "option:$name" ) );
	foreach ( array( 'post', 'term', 'user' ) as $type ) {
		$listeners[ "get_{$type}_metadata" ] = fn( $value, $id, $key ) => $record( $value, "$type:$key" );
	}

	is_recording_inputs( true );
	array_walk( $listeners, fn( Closure $listener, string $hook ) => add_filter( $hook, $listener, 10, 3 ) );
	try {
		return $checks();
	} finally {
		array_walk( $listeners, fn( Closure $listener, string $hook ) => remove_filter( $hook, $listener ) );
		is_recording_inputs( false );
		save_inputs( $inputs );
	}
}

/**
 * Adds to the recorded inputs.
 *
 * @param array<string, true> $inputs As keys.
 */
function save_inputs( array $inputs ): void {
	$rules           = (array) get_option( RULES_OPTION, array() );
	$rules['inputs'] = array_slice( ( $rules['inputs'] ?? array() ) + $inputs, 0, MAX_INPUTS );
	update_option( RULES_OPTION, $rules, true );
}

/**
 * Whether record_inputs() is at work.
 *
 * @param bool|null $set Says that it is, or no longer is.
 */
function is_recording_inputs( ?bool $set = null ): bool {
	static $is_recording = false;

	$is_recording = $set ?? $is_recording;

	return $is_recording;
}

/**
 * Whether the plugin reads an option or a meta key. It may have asked for all the meta of a kind at once.
 *
 * @param string $input Such as "post:_members_access_role".
 */
function is_input( string $input ): bool {
	$inputs = get_option( RULES_OPTION )['inputs'] ?? array();

	return isset( $inputs[ $input ] ) || isset( $inputs[ strtok( $input, ':' ) . ':' ] );
}

/**
 * Has every review checked again.
 */
function renew_rules(): void {
	$rules = (array) get_option( RULES_OPTION, array() );
	update_option( RULES_OPTION, array( 'version' => wp_generate_uuid4() ) + $rules, true );
}

/**
 * Follows the plugin's settings.
 */
function follow_option( mixed $name ): void {
	if ( ! wp_installing() && is_input( "option:$name" ) ) {
		renew_rules();
	}
}

/**
 * Follows a restriction on a genre or another term.
 */
function follow_term_meta( mixed $meta_id, mixed $term_id, mixed $key ): void {
	if ( is_input( "term:$key" ) ) {
		renew_rules();
	}
}

/**
 * Follows a restriction on one review. With no post, it was deleted from all of them.
 */
function follow_post_meta( mixed $meta_id, mixed $post_id, mixed $key ): void {
	if ( ! is_input( "post:$key" ) ) {
		return;
	}

	if ( $post_id ) {
		report_change( new Change( Change::POST, array( (int) $post_id ), post_type_of( $post_id ) ) );
	} else {
		renew_rules();
	}
}
