<?php
/**
 * Answers the box's two requests. They go to the home page and not to REST, so that language and membership plugins treat them as pages.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Suggest;

use Flyleaf\Query\Query_Var;
use Flyleaf\Search\Criteria;
use WP_Query;

use function Flyleaf\Query\Loops\ids_of;
use function Flyleaf\Search\Results\criteria_args;
use function Flyleaf\Shared\request_params;
use function Flyleaf\Shared\skip_page_cache;
use function Flyleaf\Shared\Text\clean_text;
use function Flyleaf\Shared\tracking_params;

const CATALOGUE_PARAM = 'flyleaf-catalogue';
const SUGGEST_PARAM   = 'flyleaf-suggest';

/**
 * More books than the box lists, as it finds authors and series among them.
 */
const MAX_SUGGESTED = 30;

/**
 * Prepares to answer either request, before the main query runs.
 *
 * @param array<string, mixed> $vars The main query's variables, passed on.
 * @return array<string, mixed>
 */
function detect_request( array $vars ): array {
	$params = array_filter( request_params(), 'is_string' );
	if ( is_admin() || ( ! isset( $params[ CATALOGUE_PARAM ] ) && ! isset( $params[ SUGGEST_PARAM ] ) ) ) {
		return $vars;
	}

	// Nothing shows the home page's posts.
	remove_action( 'pre_get_posts', 'Flyleaf\Query\Loops\configure_main_query', 20 );
	add_filter( 'posts_pre_query', fn( mixed $posts, WP_Query $query ) => $query->is_main_query() && $query->is_home() ? array() : $posts, 10, 2 );

	// Last, so that a plugin that closes the site closes this too.
	$respond = isset( $params[ SUGGEST_PARAM ] ) ? fn() => send_suggestions( $params[ SUGGEST_PARAM ] ) : fn() => send_catalogue( $params[ CATALOGUE_PARAM ] );
	add_action( 'template_redirect', $respond, PHP_INT_MAX );

	return $vars;
}

/**
 * Sends the catalogue. A page from a cache may ask for an old version: it gets the current one, which must not be kept under that address.
 */
function send_catalogue( string $version ): never {
	$json     = stored_catalogue();
	$can_keep = null !== $json && catalogue_version() === $version && ! tracking_params();

	send_json( $json ?? 'false', $can_keep ? CATALOGUE_SECONDS : 0 );
}

/**
 * Sends what the server suggests for some text.
 */
function send_suggestions( string $text ): never {
	send_json( (string) wp_json_encode( suggest( $text ) ), 0 );
}

/**
 * Returns a catalogue of the best matches, best first, with how they were found.
 *
 * @return array<string, mixed>
 */
function suggest( string $text ): array {
	$criteria = new Criteria( (string) clean_text( $text ), sort: 'relevance', allows_partial: true, is_names_only: true );
	$query    = new WP_Query( '' === $criteria->text ? array() : criteria_args( $criteria ) + newest_reviews_args( MAX_SUGGESTED ) );

	return build_catalogue( ids_of( $query ) ) + array(
		'correction' => $query->get( Query_Var::CORRECTION, null ),
		'isPartial'  => (bool) $query->get( Query_Var::IS_PARTIAL ),
	);
}

/**
 * Sends JSON and ends the request.
 *
 * @param int $seconds How long caches may keep it.
 */
function send_json( string $json, int $seconds ): never {
	status_header( 200 );
	header( 'Content-Type: application/json; charset=utf-8' );
	header( 'X-Content-Type-Options: nosniff' );
	header( 'X-Robots-Tag: noindex' );

	// A page cache goes by its own lifetime, and not by these headers.
	skip_page_cache();
	if ( $seconds ) {
		header_remove( 'Expires' );
		header( 'Cache-Control: ' . ( is_user_logged_in() ? 'private' : 'public' ) . ", max-age=$seconds, must-revalidate, immutable" );
	} else {
		nocache_headers();
	}

	// Many servers do not compress JSON. A plugin's output buffer might store or edit the compressed bytes.
	if ( function_exists( 'ob_gzhandler' ) && ob_get_level() <= (int) (bool) ini_get( 'output_buffering' ) && ! array_diff( ob_list_handlers(), array( 'default output handler' ) ) ) {
		ob_start( 'ob_gzhandler' );
	}

	echo $json; // phpcs:ignore WordPress.Security.EscapeOutput.OutputNotEscaped -- JSON.
	exit;
}
