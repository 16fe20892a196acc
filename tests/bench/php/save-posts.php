<?php
/**
 * Times saves with and without the index's hooks, and prints them as JSON. Argument: how many pairs.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Bench;

use RuntimeException;

require_once __DIR__ . '/class-prose.php';
require_once __DIR__ . '/hooks.php';

/**
 * Saves a post as the editor does, starting with empty caches.
 *
 * @param string $route      The REST route.
 * @param array  $post       The request's body.
 * @param bool   $is_indexed Whether the index's hooks run, and its work at the end of the request.
 * @return array The post's id, and the milliseconds.
 * @throws RuntimeException If the save fails, or the index did not do as asked.
 */
function save( string $route, array $post, bool $is_indexed ): array {
	$hooks = $is_indexed ? array() : array_merge( hooks_from( 'src/search/index' ), hooks_from( 'src/book/table' ) );
	remove_hooks( $hooks );
	wp_cache_flush();
	$request = new \WP_REST_Request( 'POST', $route );
	$request->set_body_params( $post );

	$start    = hrtime( true );
	$response = rest_do_request( $request );
	end_request();
	$ms = ( hrtime( true ) - $start ) / 1e6;

	array_map( fn( array $hook ) => add_filter( ...$hook ), $hooks );
	if ( $response->is_error() ) {
		throw new RuntimeException( $response->as_error()->get_error_message() );
	}

	$id          = $response->get_data()['id'];
	$is_complete = rest_do_request( '/flyleaf/v1/search-index' )->get_data()['complete'];
	if ( ! $is_complete || is_found( $id, $post['title'] ) !== $is_indexed ) {
		throw new RuntimeException( 'A save should reach the index with its hooks, and only with them.' );
	}

	return array( $id, $ms );
}

/**
 * Does the work that waits for the end of a request.
 */
function end_request(): void {
	do_action( 'shutdown' ); // phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- Core's action.
}

/**
 * Whether a search finds a post.
 *
 * @param int    $id   The post.
 * @param string $text The search text.
 */
function is_found( int $id, string $text ): bool {
	// Not by date: the site's reviews run to the end of this year, and would come first.
	$request = new \WP_REST_Request( 'GET', '/wp/v2/posts' );
	$request->set_query_params( array( 'search' => $text ) + wp_parse_args( 'orderby=relevance&_fields=id' ) );

	return in_array( $id, array_column( rest_do_request( $request )->get_data(), 'id' ), true );
}

/**
 * Publishes and then edits the same review both ways, and deletes both.
 *
 * @param Prose $prose  The source of text.
 * @param bool  $is_odd Whether the indexed one goes first.
 */
function time_pair( Prose $prose, bool $is_odd ): array {
	$terms = fn( string $taxonomy ) => array_values( get_terms( "taxonomy=$taxonomy&fields=ids&orderby=count&order=DESC&number=3" ) );
	$new   = array(
		'status'     => 'publish',
		'title'      => 'The ' . $prose->name() . ' of ' . $prose->name(),
		'content'    => $prose->review(),
		'categories' => $terms( 'category' ),
		'tags'       => $terms( 'post_tag' ),
		'meta'       => array(
			'flyleaf_book_author' => $prose->name() . ' ' . $prose->name(),
			'flyleaf_book_rating' => 4,
			'flyleaf_book_length' => $prose->between( 90, 900 ),
			'flyleaf_book_isbn'   => \Flyleaf\Book\add_check_digit( '978' . $prose->between( 100000000, 999999999 ) ),
		),
	);
	$edit  = array(
		'title'   => $new['title'] . ' ' . $prose->name(),
		'content' => $new['content'] . "\n\n" . $prose->paragraph(),
		'tags'    => array_slice( $new['tags'], 1 ),
		'meta'    => array( 'flyleaf_book_rating' => 4.5 ),
	);

	$times = array();
	foreach ( array( $is_odd, ! $is_odd ) as $is_indexed ) {
		$side = $is_indexed ? 'with' : 'without';

		list( $id, $times['new'][ $side ] ) = save( '/wp/v2/posts', $new, $is_indexed );
		list( , $times['edit'][ $side ] )   = save( "/wp/v2/posts/$id", $edit, $is_indexed );
		wp_delete_post( $id, true );
		end_request();
	}

	return $times;
}

/**
 * Times the pairs, after one to warm up.
 *
 * @param int $count How many.
 */
function time_pairs( int $count ): array {
	$prose = new Prose( 1 );

	return array_slice( array_map( fn( int $pair ) => time_pair( $prose, 1 === $pair % 2 ), range( 0, $count ) ), 1 );
}

echo wp_json_encode( time_pairs( (int) $args[0] ) );
