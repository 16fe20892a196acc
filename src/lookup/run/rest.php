<?php
/**
 * The REST routes of a run through the whole library.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Lookup\Run;

use WP_Error;
use WP_REST_Request;

use function Flyleaf\Library\Rest\can_edit_review;
use function Flyleaf\Shared\register_endpoint;

/**
 * A batch takes three requests at most, so 1,000 ISBNs take 75. Mirrored by RUN_BATCH_SIZE in api.ts.
 */
const BATCH_SIZE = 40;

/**
 * Registers the routes.
 */
function register_run_routes(): void {
	$private  = array(
		'includePrivate' => array(
			'type'    => 'boolean',
			'default' => false,
		),
	);
	$ids      = array(
		'type'     => 'array',
		'required' => true,
		'maxItems' => BATCH_SIZE,
		'items'    => array(
			'type'    => 'integer',
			'minimum' => 1,
		),
	);
	$cover    = array(
		'type'     => 'string',
		'required' => true,
	);
	$can_edit = fn( WP_REST_Request $request ): bool => can_edit_review( (int) $request['id'] );
	$by_isbn  = fn( WP_REST_Request $request ) => look_up_isbns( $request['ids'], $request['includePrivate'] );
	$by_name  = fn( WP_REST_Request $request ) => look_up_name( (int) $request['id'], $request['includePrivate'] );

	$all = '/lookup/library';
	$one = '/lookup/library/(?P<id>[1-9]\d*)';
	register_endpoint( 'GET', $all, 'edit_posts', rest_list_queues( ... ) );
	register_endpoint( 'POST', "$all/isbns", 'edit_posts', $by_isbn, $private + compact( 'ids' ) );
	register_endpoint( 'POST', "$one/name", $can_edit, $by_name, $private );
	register_endpoint( 'GET', "$one/choices", $can_edit, rest_list_choices( ... ) );
	register_endpoint( 'POST', "$one/choices", $can_edit, rest_choose( ... ), compact( 'cover' ) );
}

/**
 * The queues, with those of private and protected reviews apart. Choosing a cover sends nothing, so that has one queue.
 *
 * @return array<string, mixed>
 */
function rest_list_queues(): array {
	$queues  = queues( null, 'NOT ' . IS_PRIVATE_SQL );
	$private = queues( null, IS_PRIVATE_SQL );

	array_push( $queues['choice'], ...$private['choice'] );
	unset( $private['choice'] );

	return $queues + compact( 'private' );
}

/**
 * A review's title and author, and the books that it might be.
 *
 * @return array<string, mixed>
 */
function rest_list_choices( WP_REST_Request $request ): array {
	$post_id = (int) $request['id'];

	list( $title, $author ) = title_and_author( $post_id );

	return compact( 'title', 'author' ) + array( 'books' => asked_for( $post_id )['choices'] ?? array() );
}

/**
 * Fills a review from the book whose cover the owner chose. An empty `cover` turns them all down.
 *
 * @return list<array{id: int, filled: string[]}>|WP_Error
 */
function rest_choose( WP_REST_Request $request ): array|WP_Error {
	$post_id = (int) $request['id'];
	$books   = array( '' => array() ) + array_column( asked_for( $post_id )['choices'] ?? array(), null, 'cover_url' );

	if ( ! isset( $books[ $request['cover'] ] ) || ! queues( array( $post_id ) )['choice'] ) {
		return new WP_Error( 'flyleaf_lookup_no_choice', __( 'This review has changed since its covers were found. Skip it to go on.', 'flyleaf' ), array( 'status' => 409 ) );
	}

	return array( settle( $post_id, $books[ $request['cover'] ] ) );
}
