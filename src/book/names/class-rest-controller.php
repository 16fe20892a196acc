<?php
/**
 * The REST routes of the two taxonomies.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Names;

use WP_Error;
use WP_Post;
use WP_REST_Request;
use WP_REST_Terms_Controller;
use WP_Term;

use function Flyleaf\Book\can_see_fields;

/**
 * Core's routes, without hidden terms or renaming.
 */
final class Rest_Controller extends WP_REST_Terms_Controller {

	/**
	 * Finds a term, unless it is hidden.
	 *
	 * @param int $id The term.
	 * @return WP_Term|WP_Error
	 */
	protected function get_term( $id ) {
		$term = parent::get_term( $id );

		return $term instanceof WP_Term && ! $term->count && hides_empty_terms() ? parent::get_term( 0 ) : $term;
	}

	/**
	 * Whether the user may list a post's terms.
	 *
	 * @param WP_Post         $post    The post.
	 * @param WP_REST_Request $request The request.
	 */
	public function check_read_terms_permission_for_post( $post, $request ): bool {
		return parent::check_read_terms_permission_for_post( $post, $request ) && ( can_see_fields( $post->ID ) || current_user_can( 'edit_post', $post->ID ) );
	}

	/**
	 * Updates a term, unless the request renames it.
	 *
	 * @param WP_REST_Request $request The request.
	 * @return \WP_REST_Response|WP_Error
	 */
	public function update_item( $request ) {
		$term       = $this->get_term( $request['id'] );
		$is_renamed = $term instanceof WP_Term && isset( $request['name'] ) && ! in_array( $request['name'], array( $term->name, name_of( $term ) ), true );

		return $is_renamed ? derived_name_error() : parent::update_item( $request );
	}
}
