<?php
/**
 * Renders the site's book card with values that are not saved yet, for the post editor.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Editor;

use WP_REST_Request;

use function Flyleaf\Book\Blocks\has_other_card;
use function Flyleaf\Book\Blocks\omit_title_after;
use function Flyleaf\Book\featured_image_for;
use function Flyleaf\Book\fields;
use function Flyleaf\Shared\generated_css;
use function Flyleaf\Shared\register_endpoint;
use function Flyleaf\Shared\Text\plain_text;

/**
 * Registers the route. It changes nothing, and is POST because the values can be long.
 */
function register_card_preview_route(): void {
	$can_edit = fn( WP_REST_Request $request ): bool => 'post' === get_post_type( $request['id'] )
		&& current_user_can( 'edit_post', $request['id'] );
	$args     = array(
		'id'            => array( 'type' => 'integer' ),
		'book'          => array(
			'type'                 => 'object',
			'required'             => true,
			'additionalProperties' => array( 'type' => array( 'string', 'number' ) ),
		),
		'postTitle'     => array(
			'type'    => 'string',
			'default' => '',
		),
		'featuredImage' => array(
			'type'    => 'integer',
			'minimum' => 0,
			'default' => 0,
		),
	);

	register_endpoint( 'POST', '/reviews/(?P<id>[1-9]\d*)/card-preview', $can_edit, rest_preview_card( ... ), $args );
}

/**
 * Returns the card's markup, and the CSS that core wrote for its blocks.
 *
 * @return array{html: string, css: string}
 */
function rest_preview_card( WP_REST_Request $request ): array {
	$post_id = $request['id'];
	$book    = $request['book'] + array( 'title' => plain_text( $request['postTitle'] ) );
	$link    = is_string( $book['cover_url'] ?? null ) ? $book['cover_url'] : '';
	$meta    = array( '_thumbnail_id' => featured_image_for( $post_id, $request['featuredImage'], $link ) );
	foreach ( fields() as $name => $field ) {
		$meta[ $field->meta_key() ] = $book[ $name ] ?? '';
	}

	$filters = array(
		'get_post_metadata'      => fn( $value, $id, $key ) => $post_id === $id && isset( $meta[ $key ] ) ? array( $meta[ $key ] ) : $value,
		// Whoever may edit the post knows its password.
		'post_password_required' => fn( $is_required, $post ) => $is_required && $post_id !== $post?->ID,
	);

	foreach ( $filters as $hook => $filter ) {
		add_filter( $hook, $filter, 10, 3 );
	}
	$html = render_card( $post_id, $request['postTitle'] );
	foreach ( $filters as $hook => $filter ) {
		remove_filter( $hook, $filter );
	}

	return array(
		'html' => $html,
		'css'  => generated_css(),
	);
}

/**
 * Renders the `book-card` template part, with the owner's changes, for a post that would show it.
 */
function render_card( int $post_id, string $post_title ): string {
	global $post;

	$previous = $post;
	$edited   = get_post( $post_id );
	if ( ! $edited || has_other_card( $edited ) ) {
		return '';
	}
	$edited->post_title = wp_kses_post( $post_title );
	omit_title_after( $edited->post_title, $post_id );

	// phpcs:disable WordPress.WP.GlobalVariablesOverride -- Blocks take their post from the global.
	$post = $edited;
	$html = do_blocks( '<!-- wp:template-part {"slug":"book-card"} /-->' );
	$post = $previous;
	// phpcs:enable

	return $html;
}
