<?php
/**
 * The REST routes for genres and shelves.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Library\Rest;

use WP_Error;
use WP_REST_Request;

use function Flyleaf\Library\fire_save_hooks;
use function Flyleaf\Library\Terms\change_terms;
use function Flyleaf\Library\Terms\ensure_term;
use function Flyleaf\Library\Terms\list_sorts;
use function Flyleaf\Library\Terms\list_terms;
use function Flyleaf\Library\Terms\missing_term_error;
use function Flyleaf\Library\Terms\read_term;
use function Flyleaf\Library\Terms\rename_shelf;
use function Flyleaf\Library\Terms\shelf_to_genre;
use function Flyleaf\Library\Terms\undo_sort;
use function Flyleaf\Query\Loops\sorted_shelf_names;
use function Flyleaf\Shared\mark_as_import;
use function Flyleaf\Shared\register_endpoint;
use function Flyleaf\Shared\run_locked;
use function Flyleaf\Shared\Text\clean_text;

const SORT_ID = '[\w-]{1,64}';

/**
 * Registers the routes that list terms, set a review's, sort a shelf and undo that.
 */
function register_term_routes(): void {
	$name = array(
		'type'      => 'string',
		'pattern'   => '[^\s\x00-\x1F\x7F]',
		'maxLength' => 100,
	);
	$list = fn( array $items ): array => array(
		'type'     => 'array',
		'default'  => array(),
		'maxItems' => 200,
		'items'    => $items,
	);

	$term_args = array(
		'taxonomy' => array(
			'type'     => 'string',
			'enum'     => array( 'category', 'post_tag' ),
			'required' => true,
		),
		'add'      => $list( array( 'type' => 'integer' ) ),
		'addNames' => $list( $name ),
		'remove'   => $list( array( 'type' => 'integer' ) ),
	);
	$sort_args = array(
		'name'    => $name + array( 'required' => true ),
		'isGenre' => array(
			'type'    => 'boolean',
			'default' => false,
		),
		'sortId'  => array(
			'type'    => 'string',
			'pattern' => '^' . SORT_ID . '$',
		),
	);

	$terms    = fn(): array => array(
		'category' => list_terms( 'category' ),
		'post_tag' => list_terms( 'post_tag' ),
		'sorted'   => (object) sorted_shelf_names(),
	);
	$sort     = fn( $request ) => change_shelves( fn() => sort_shelf( $request ) );
	$undo     = fn( $request ) => change_shelves( fn() => undo_sort( $request->get_url_params()['sort'] ) );
	$can_edit = fn( $request ): bool => can_edit_review( (int) $request['id'] );

	$review = '/reviews/(?P<id>\d+)';
	register_endpoint( 'GET', '/terms', 'edit_posts', $terms );
	register_endpoint( 'POST', "$review/terms", $can_edit, set_terms( ... ), $term_args, allow_batch: true );
	register_endpoint( 'POST', '/shelves/(?P<id>\d+)', can_sort_shelves( ... ), $sort, $sort_args );
	register_endpoint( 'GET', '/shelves/sorts', can_sort_shelves( ... ), fn() => list_sorts() );
	register_endpoint( 'DELETE', '/shelves/sorts/(?P<sort>' . SORT_ID . ')', can_sort_shelves( ... ), $undo );
}

/**
 * Whether an id is that of a post that the user may edit.
 */
function can_edit_review( int $post_id ): bool {
	return 'post' === get_post_type( $post_id ) && current_user_can( 'edit_post', $post_id );
}

/**
 * Sorting a shelf changes everybody's reviews, and may delete the tag.
 */
function can_sort_shelves(): bool {
	return current_user_can( 'edit_others_posts' )
		&& current_user_can( 'edit_post_tags' )
		&& current_user_can( 'delete_post_tags' );
}

/**
 * Changes a review's genres or shelves. Core's route would save the post, which changes its dates and queues its pings.
 *
 * @return array{id: int}|WP_Error
 */
function set_terms( WP_REST_Request $request ): array|WP_Error {
	$post_id  = (int) $request['id'];
	$taxonomy = $request['taxonomy'];
	$add      = $request['add'];

	if ( ! current_user_can( get_taxonomy( $taxonomy )->cap->assign_terms ?? 'do_not_allow' ) ) {
		return new WP_Error( 'rest_cannot_assign_term', __( 'You are not allowed to do that.', 'flyleaf' ), array( 'status' => 403 ) );
	}
	foreach ( $add as $id ) {
		if ( ! read_term( $id, $taxonomy ) || ! current_user_can( 'assign_term', $id ) ) {
			return missing_term_error();
		}
	}
	foreach ( $request['addNames'] as $name ) {
		$id = ensure_term( $taxonomy, (string) clean_text( $name ) );
		if ( $id instanceof WP_Error ) {
			return $id;
		}
		$add[] = $id;
	}

	mark_as_import();
	$changed = change_terms( $post_id, $taxonomy, $add, $request['remove'] );
	if ( true === $changed ) {
		fire_save_hooks( $post_id );
	}

	return $changed instanceof WP_Error ? $changed : array( 'id' => $post_id );
}

/**
 * Renames a shelf, or makes it a genre.
 *
 * @return array{moved: int[], remaining: int, isDone: bool}|WP_Error
 */
function sort_shelf( WP_REST_Request $request ): array|WP_Error {
	$shelf = read_term( (int) $request['id'], 'post_tag' );
	if ( ! $shelf ) {
		return missing_term_error();
	}

	$name    = (string) clean_text( $request['name'] );
	$sort_id = $request['sortId'] ?? "shelf-$shelf->term_id";

	return $request['isGenre'] ? shelf_to_genre( $shelf, $name, $sort_id ) : rename_shelf( $shelf, $name, $sort_id );
}

/**
 * Sorts or undoes, one request at a time.
 *
 * @param callable(): (array<string, mixed>|WP_Error) $work The request's work.
 * @return array<string, mixed>|WP_Error
 */
function change_shelves( callable $work ): array|WP_Error {
	$busy = __( 'Shelves are being sorted in another tab. Try again in a minute.', 'flyleaf' );
	mark_as_import();

	return run_locked( 'flyleaf_shelves', MINUTE_IN_SECONDS, $work )
		?? new WP_Error( 'flyleaf_shelves_busy', $busy, array( 'status' => 409 ) );
}
