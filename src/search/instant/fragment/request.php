<?php
/**
 * Responds to `?flyleaf-fragment=1` with only the page's loops.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Instant\Fragment;

use Closure;

use function Flyleaf\Shared\request_params;

const PARAM = 'flyleaf-fragment';

/**
 * The parameter's value for a page that has a loop in a template part. Looking into parts is slow, so `1` does not.
 */
const WITH_PARTS = 'parts';

/**
 * Detects a request for a fragment, before WordPress reads the URL.
 *
 * @param mixed $should_parse Whether WordPress goes on to parse the request.
 */
function detect_fragment( mixed $should_parse ): mixed {
	$value = request_params()[ PARAM ] ?? null;
	if ( '1' !== $value && WITH_PARTS !== $value ) {
		return $should_parse;
	}

	// Page caches read the URL when the response ends, and must not store a fragment under the page's address.
	$restore_url = hide_param( $value );
	add_action( 'flyleaf_fragment_rendered', $restore_url );
	add_action( 'shutdown', $restore_url, PHP_INT_MIN );

	add_filter( 'wp_headers', fn( array $headers ): array => array( 'X-Robots-Tag' => 'noindex' ) + $headers );
	if ( WITH_PARTS !== $value ) {
		add_filter( 'flyleaf_fragment_containers', fn( array $names ): array => array_diff( $names, array( 'core/template-part' ) ), 1 );
	}
	add_filter( 'get_block_templates', __NAMESPACE__ . '\record_templates', PHP_INT_MAX, 3 );
	add_filter( 'pre_get_block_templates', __NAMESPACE__ . '\reuse_templates', PHP_INT_MAX, 3 );
	add_filter( 'template_include', __NAMESPACE__ . '\replace_canvas', PHP_INT_MAX );

	return $should_parse;
}

/**
 * Takes the parameter out of the request, so that no link or hidden input carries it.
 *
 * @return Closure(): void Puts it back.
 */
function hide_param( string $value ): Closure {
	// phpcs:disable WordPress.Security.NonceVerification.Recommended, WordPress.Security.ValidatedSanitizedInput -- The request is edited, not used.
	$url = array_intersect_key( $_SERVER, array_flip( array( 'REQUEST_URI', 'QUERY_STRING' ) ) );

	// remove_query_arg() would encode the other parameters anew.
	list( $path, $query ) = explode( '?', $url['REQUEST_URI'] ?? '', 2 ) + array( 1 => '' );
	$query                = implode( '&', array_diff( explode( '&', $query ), array( PARAM . "=$value" ) ) );

	$_SERVER['REQUEST_URI']  = '' === $query ? $path : "$path?$query";
	$_SERVER['QUERY_STRING'] = $query;
	unset( $_GET[ PARAM ], $_REQUEST[ PARAM ] );

	return static function () use ( $url, $value ): void {
		$_SERVER           = $url + $_SERVER;
		$_GET[ PARAM ]     = $value;
		$_REQUEST[ PARAM ] = $value;
	};
	// phpcs:enable
}

/**
 * Prints the fragment in place of a block template's page. A plugin's own template still renders in full.
 *
 * @param mixed $template The PHP file that WordPress is about to load.
 */
function replace_canvas( mixed $template ): mixed {
	return ABSPATH . WPINC . '/template-canvas.php' === $template ? __DIR__ . '/canvas.php' : $template;
}
