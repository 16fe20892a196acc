<?php
/**
 * The routes for finding reviews, keeping the owner's answers about them, adopting them and undoing that.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Adopt;

use Flyleaf\Adopt\Scan\Reader;
use WP_Error;
use WP_REST_Request;
use WP_REST_Response;

use function Flyleaf\Book\fields;
use function Flyleaf\Import\count_schema;
use function Flyleaf\Import\list_schema;
use function Flyleaf\Import\object_schema;
use function Flyleaf\Shared\check_queries;
use function Flyleaf\Shared\register_endpoint;

use const Flyleaf\Import\RUN_ID;

/**
 * An option and not a user's preference, because ActivityPub announces every change to a user.
 */
const ANSWERS_OPTION = 'flyleaf_adoption_answers';

/**
 * Registers the routes.
 */
function register_adoption_routes(): void {
	$after = array( 'after' => count_schema( 0, 0 ) );
	$pages = array(
		'page'     => count_schema( 1, 1 ),
		'per_page' => count_schema( 1, 10 ) + array( 'maximum' => 100 ),
	);

	$id_of  = fn( WP_REST_Request $request ): string => $request->get_url_params()['id'];
	$scan   = fn( $request ) => Scan\scan_after( new Reader( $request['mapping'], $request['order'] ), $request['after'] );
	$answer = fn( $request ) => save_answers( $request['mapping'], $request['order'] );
	$adopt  = fn( $request ) => Save\adopt_posts( $id_of( $request ), array_values( $request['rows'] ) );
	$undo   = fn( $request ) => Save\undo_adoption( $id_of( $request ), $request['after'] );

	$may = check_permission( ... );
	$one = '/adoptions/(?P<id>' . RUN_ID . ')';
	register_endpoint( 'GET', '/adoption', $may, rest_list( ... ), $pages + answer_args() );
	register_endpoint( 'GET', '/adoption/scan', $may, $scan, $after + answer_args() );
	register_endpoint( 'GET', '/adoption/keys', $may, fn() => Scan\list_meta_keys() );
	register_endpoint( 'POST', '/adoption/answers', $may, $answer, answer_args() );
	register_endpoint( 'GET', '/adoptions', $may, fn() => Save\list_adoptions() );
	register_endpoint( 'POST', $one, $may, $adopt, array( 'rows' => rows_schema() ) );
	register_endpoint( 'DELETE', $one, $may, $undo, $after );
}

/**
 * Whether this user may adopt, and may read every key that the request maps.
 *
 * @phpstan-param WP_REST_Request<array<string, mixed>> $request
 */
function check_permission( WP_REST_Request $request ): bool|WP_Error {
	$mapping = array_filter( (array) $request['mapping'], 'is_array' );
	$keys    = array_filter( array_column( $mapping, 'key' ), 'is_string' );
	if ( can_adopt() && array_filter( $keys, can_map_key( ... ) ) === $keys ) {
		return true;
	}

	return new WP_Error( 'flyleaf_cannot_adopt', __( 'You are not allowed to look for reviews in this site’s posts.', 'flyleaf' ), array( 'status' => rest_authorization_required_code() ) );
}

/**
 * Answers one page of findings, as core's collections do.
 *
 * @phpstan-param WP_REST_Request<array<string, mixed>> $request
 */
function rest_list( WP_REST_Request $request ): WP_REST_Response|WP_Error {
	$reader               = new Reader( $request['mapping'], $request['order'] );
	list( $rows, $total ) = Scan\scan_page( $reader, $request['page'], $request['per_page'] );

	$pages = (int) ceil( $total / $request['per_page'] );
	if ( $total && $request['page'] > $pages ) {
		return new WP_Error( 'rest_post_invalid_page_number', __( 'The page number requested is larger than the number of pages available.', 'flyleaf' ), array( 'status' => 400 ) );
	}

	$response = new WP_REST_Response( $rows );
	$response->header( 'X-WP-Total', (string) $total );
	$response->header( 'X-WP-TotalPages', (string) $pages );

	$neighbours = array(
		'prev' => $request['page'] - 1,
		'next' => $request['page'] + 1,
	);
	foreach ( array_filter( $neighbours, fn( int $page ) => $page >= 1 && $page <= $pages ) as $relation => $page ) {
		$query = urlencode_deep( compact( 'page' ) + $request->get_query_params() );
		$response->link_header( $relation, add_query_arg( $query, rest_url( 'flyleaf/v1/adoption' ) ) );
	}

	return $response;
}

/**
 * The rows to adopt. A book's values are validated later, so that a bad one fails alone.
 *
 * @return array<string, mixed>
 */
function rows_schema(): array {
	$row = array(
		'postId'   => array( 'type' => 'integer' ),
		'book'     => array( 'type' => 'object' ),
		'makePost' => array( 'type' => 'boolean' ),
		'genres'   => list_schema( array( 'type' => 'string' ) ) + array( 'maxItems' => 50 ),
	);

	return list_schema( object_schema( $row, array( 'postId', 'book' ) ) ) + array(
		'required' => true,
		'minItems' => 1,
		'maxItems' => Save\BATCH_SIZE,
	);
}

/**
 * The answers from the last run, so that the next need not ask.
 *
 * @return array<string, mixed>
 */
function saved_answers(): array {
	return array_filter( (array) get_option( ANSWERS_OPTION ) ) + array( 'mapping' => array() );
}

/**
 * Stores the answers, and returns them.
 *
 * @param list<array{key: string, field: string, scale?: float}> $mapping Which field each meta key holds.
 * @return array<string, mixed>
 */
function save_answers( array $mapping, ?string $order ): array {
	$answers = compact( 'mapping', 'order' );
	check_queries( fn() => update_option( ANSWERS_OPTION, $answers, false ) );

	return saved_answers();
}

/**
 * The REST parameters that hold the answers. A key with an empty field is left out.
 *
 * @return array<string, array<string, mixed>>
 */
function answer_args(): array {
	$text  = array( 'type' => 'string' );
	$entry = array(
		// Asked for no key, or for "0", core returns all of a post's meta.
		'key'   => $text + array( 'pattern' => '[^0]' ),
		'field' => $text + array( 'enum' => array( '', ...array_keys( fields() ), Values\GENRES ) ),
		'scale' => array(
			'type'    => 'number',
			'minimum' => 1,
		),
	);

	return array(
		'order'   => $text + array( 'enum' => array( Text\TITLE_FIRST, Text\AUTHOR_FIRST ) ),
		'mapping' => list_schema( object_schema( $entry, array( 'key', 'field' ) ) ) + array( 'default' => array() ),
	);
}
