<?php
/**
 * Requests for tests.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use DOMDocument;
use DOMXPath;
use WP_Query;
use WP_REST_Request;
use WP_REST_Response;

/**
 * Makes page and REST requests in this process, and reads their HTML.
 */
trait Requests {

	/**
	 * Makes a REST request as the current user.
	 *
	 * @param string               $method HTTP method.
	 * @param string               $route  A route, such as `/wp/v2/posts`.
	 * @param array<string, mixed> $params The query of a read, or the JSON body of a write.
	 */
	protected function rest( string $method, string $route, array $params = array() ): WP_REST_Response {
		$request = new WP_REST_Request( $method, '/' . ltrim( $route, '/' ) );
		if ( in_array( $request->get_method(), array( 'POST', 'PUT', 'PATCH' ), true ) ) {
			$request->set_header( 'Content-Type', 'application/json' );
			$request->set_body( (string) wp_json_encode( (object) $params ) );
		} else {
			$request->set_query_params( $params );
		}
		return rest_do_request( $request );
	}

	/**
	 * Begins a request and runs its main query.
	 *
	 * @param string $url A full URL, or a path with its query.
	 */
	protected function go_to( string $url ): void {
		$query = (string) wp_parse_url( $url, PHP_URL_QUERY );
		$path  = '/' . ltrim( (string) wp_parse_url( $url, PHP_URL_PATH ), '/' );
		parse_str( $query, $params );

		$_GET     = wp_slash( $params );
		$_POST    = array();
		$_REQUEST = wp_slash( $params );

		$_SERVER['REQUEST_URI']  = wp_slash( '' === $query ? $path : "$path?$query" );
		$_SERVER['QUERY_STRING'] = wp_slash( $query );
		$_SERVER['PHP_SELF']     = '/index.php';

		$this->reset_query();
		wp();
	}

	/**
	 * Renders the block template that WordPress picks for a URL.
	 *
	 * @param string $url As for go_to().
	 */
	protected function render_page( string $url ): string {
		$this->go_to( $url );

		// Core's own loader picks the template. Its redirects would end the process, and its canvas would print.
		$skip_canvas = static fn() => '';
		remove_action( 'template_redirect', 'redirect_canonical' );
		remove_action( 'template_redirect', 'wp_old_slug_redirect' );
		remove_action( 'template_redirect', '_wp_admin_bar_init', 0 );
		add_filter( 'template_include', $skip_canvas, PHP_INT_MAX );
		require ABSPATH . WPINC . '/template-loader.php';
		remove_filter( 'template_include', $skip_canvas, PHP_INT_MAX );

		return get_the_block_template_html();
	}

	/**
	 * The SQL that some code runs.
	 *
	 * @param callable $work The code.
	 * @return string[]
	 */
	protected function statements_of( callable $work ): array {
		$statements = array();
		$note       = static function ( string $sql ) use ( &$statements ): string {
			$statements[] = $sql;
			return $sql;
		};
		add_filter( 'query', $note );
		$work();
		remove_filter( 'query', $note );

		return $statements;
	}

	/**
	 * Changes the permalink structure. The site starts with `/%postname%/`.
	 *
	 * @param string $structure A structure, or an empty string for plain permalinks.
	 */
	protected function set_permalinks( string $structure ): void {
		global $wp_rewrite;

		$wp_rewrite->set_permalink_structure( $structure );
		$wp_rewrite->extra_permastructs = array();
		foreach ( array_merge( get_taxonomies( array(), 'objects' ), get_post_types( array(), 'objects' ) ) as $type ) {
			$type->add_rewrite_rules();
		}
		$wp_rewrite->flush_rules( false );
	}

	/**
	 * Finds text in HTML.
	 *
	 * @param string $html  A fragment.
	 * @param string $xpath Elements or attributes to find.
	 * @return string[] The trimmed text of each match.
	 */
	protected function select( string $html, string $xpath ): array {
		$document = new DOMDocument();
		$document->loadHTML( '<?xml encoding="UTF-8"><body>' . $html, LIBXML_NOERROR | LIBXML_NOWARNING );
		$nodes = iterator_to_array( ( new DOMXPath( $document ) )->query( $xpath ) );

		return array_map( 'trim', array_column( $nodes, 'textContent' ) );
	}

	/**
	 * Forgets the last request's query, post and template.
	 */
	private function reset_query(): void {
		$names = array_merge(
			array_keys( $GLOBALS['wp_query']->query_vars ?? array() ),
			array( 'post', 'posts', 'id', 'authordata', 'page', 'pages', 'multipage', 'more', 'numpages' ),
			array( 'query_string', 'request', 'single', '_wp_current_template_id', '_wp_current_template_content' )
		);
		foreach ( $names as $name ) {
			unset( $GLOBALS[ $name ] );
		}

		// phpcs:disable WordPress.WP.GlobalVariablesOverride -- A new request starts with new objects.
		$previous                          = $GLOBALS['wp'];
		$GLOBALS['wp']                     = new \WP();
		$GLOBALS['wp']->public_query_vars  = $previous->public_query_vars;
		$GLOBALS['wp']->private_query_vars = $previous->private_query_vars;
		$GLOBALS['wp_the_query']           = new WP_Query();
		$GLOBALS['wp_query']               = $GLOBALS['wp_the_query'];
		// phpcs:enable
	}
}
