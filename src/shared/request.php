<?php
/**
 * Reads the current URL, and keeps page caches from storing what depends on it.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Shared;

/**
 * The names that advertisers, newsletters and social networks add to a link.
 */
const TRACKING_PARAM = '/^(?:
	(?:utm|mtm|matomo|pk|piwik|mc|ml|hsa|fb|gad|trk|vero|oly|_bta|_branch)_\w+ | \w*cl(?:id|kid|ickid) | _{1,2}hs\w+
	| _ga | _gl | _ke | _kx | gclsrc | [gw]braid | srsltid | igsh(?:id)? | epik | mkt_tok | ck_subscriber_id | ef_id | s_kwcid | dm_i
	| ref | ref_src | ref_url | usqp
)$/Dix';

/**
 * The current URL's parameters, decoded once and without WordPress's slashes.
 *
 * They are read from here, and not registered as query variables, which would turn a static front page into the blog.
 *
 * @return array<mixed>
 */
function request_params(): array {
	// phpcs:ignore WordPress.Security.NonceVerification.Recommended -- They only choose which public posts to show.
	return wp_unslash( $_GET );
}

/**
 * The names of the current URL's tracking parameters.
 *
 * @return string[]
 */
function tracking_params(): array {
	// A plugin may have registered one of those names as a query variable.
	return array_diff( (array) preg_grep( TRACKING_PARAM, array_map( 'strval', array_keys( request_params() ) ) ), $GLOBALS['wp']->public_query_vars );
}

/**
 * The parameters that a link to another view of this page carries along.
 *
 * @return array<mixed>
 */
function link_params(): array {
	$tracking = tracking_params();
	$params   = array_diff_key( request_params(), array_flip( $tracking ) );

	// A cache may ignore any parameter that is not WordPress's own, or all that follow a tracking one.
	if ( $params && ( $tracking || array_diff( array_keys( $params ), $GLOBALS['wp']->public_query_vars ) ) ) {
		skip_page_cache();
	}

	return $params;
}

/**
 * Asks page caches not to store this response.
 */
function skip_page_cache(): void {
	if ( ! defined( 'DONOTCACHEPAGE' ) ) {
		define( 'DONOTCACHEPAGE', true ); // phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- The caches' own name.
	}
}

/**
 * Says that this request changes posts in bulk. Core then sends no pings, and plugins send no e-mail or federated updates.
 */
function mark_as_import(): void {
	if ( ! defined( 'WP_IMPORTING' ) ) {
		define( 'WP_IMPORTING', true ); // phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals.NonPrefixedConstantFound -- It is core's.
	}
}

/**
 * Whether this is WP-Cron or WP-CLI. They have no user, show nothing to visitors, and need every post.
 */
function is_maintenance(): bool {
	return wp_doing_cron() || defined( 'WP_CLI' );
}

/**
 * Runs a callback as a visitor with no account and no cookies, since everyone gets its result.
 *
 * @template T
 * @param callable(): T $callback The work.
 * @return T
 */
function as_anonymous( callable $callback ): mixed {
	list( $user, $cookies, $_COOKIE ) = array( get_current_user_id(), $_COOKIE, array() );

	$had_kses = has_filter( 'content_save_pre', 'wp_filter_post_kses' );
	wp_set_current_user( 0 );

	try {
		return $callback();
	} finally {
		$_COOKIE = $cookies;
		wp_set_current_user( $user );
		// A change of user resets the HTML filters, which an importer may have turned off.
		if ( ! $had_kses ) {
			kses_remove_filters();
		}
	}
}
