<?php
/**
 * Notices every way in which a post's entries can change.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Index;

use Flyleaf\Search\Criteria;

use function Flyleaf\Book\field_for_meta_key;
use function Flyleaf\Search\forget_results;

/**
 * The post types that a search or a loop can show.
 *
 * @return string[]
 */
function searchable_post_types(): array {
	$types = array_filter( get_post_types( array(), 'objects' ), fn( $type ) => ! $type->exclude_from_search || is_post_type_viewable( $type ) );

	return array_values( array_diff( array_keys( $types ), array( 'attachment' ) ) );
}

/**
 * A post was saved, published on schedule, trashed or deleted.
 *
 * @param mixed $post_id The post's id.
 * @param mixed $post    The post, if the hook gives it.
 */
function on_post_change( mixed $post_id, mixed $post = null ): void {
	$type = (string) get_post_type( $post instanceof \WP_Post ? $post : (int) $post_id );

	// A type that is not registered in this request may be in the next.
	if ( ! post_type_exists( $type ) || in_array( $type, searchable_post_types(), true ) ) {
		Queue::add( (int) $post_id );
		forget_results();
	}
}

/**
 * Some post meta was added, changed or deleted.
 *
 * @param mixed $meta_id  Its id or ids.
 * @param mixed $post_id  Its post, or nothing if it was deleted from every post.
 * @param mixed $meta_key Its key.
 */
function on_meta_change( mixed $meta_id, mixed $post_id, mixed $meta_key ): void {
	if ( $post_id && field_for_meta_key( $meta_key ) ) {
		on_post_change( $post_id );
	}
}

/**
 * Some post meta is about to be deleted, perhaps from every post. Afterwards nothing tells which posts had it.
 *
 * @param mixed $meta_ids Its ids.
 * @param mixed $post_id  The post that was named, if any.
 * @param mixed $meta_key Its key.
 */
function before_meta_delete( mixed $meta_ids, mixed $post_id, mixed $meta_key ): void {
	global $wpdb;

	if ( ! field_for_meta_key( $meta_key ) ) {
		return;
	}

	// phpcs:ignore WordPress.DB -- Only integers, and core cannot list the posts of some meta.
	$ids = $wpdb->get_col( "SELECT post_id FROM $wpdb->postmeta WHERE meta_id IN ( " . implode( ',', wp_parse_id_list( array( 0, ...(array) $meta_ids ) ) ) . ' )' );
	Queue::add( ...array_map( 'intval', $ids ) );
	forget_results();
}

/**
 * A post gained or lost a term.
 *
 * @param mixed  $post_id  The post.
 * @param mixed  $terms    The term or terms.
 * @param string $taxonomy Their taxonomy.
 */
function on_relationship_change( mixed $post_id, mixed $terms, string $taxonomy ): void {
	if ( in_array( $taxonomy, Criteria::TAXONOMIES, true ) ) {
		on_post_change( $post_id );
	}
}

/**
 * A term was edited, perhaps renamed.
 *
 * @param int    $term_id          The term.
 * @param mixed  $term_taxonomy_id Its other id.
 * @param string $taxonomy         Its taxonomy.
 */
function on_term_change( int $term_id, mixed $term_taxonomy_id, string $taxonomy ): void {
	$ids = in_array( $taxonomy, Criteria::TAXONOMIES, true ) ? get_objects_in_term( $term_id, $taxonomy ) : array();

	if ( is_array( $ids ) && $ids ) {
		Queue::add( ...array_map( 'intval', $ids ) );
		forget_results();
	}
}
