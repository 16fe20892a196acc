<?php
/**
 * Links from an attachment to its parent post, and to that post's other attachments.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Attachment;

use WP_Block;

use function Flyleaf\Book\can_see_fields;
use function Flyleaf\Book\plain_post_title;
use function Flyleaf\Book\title_or_untitled;

/**
 * Renders the links, or nothing if the visitor may not read the parent post.
 */
function parent_html( int $post_id ): string {
	$parent = (int) wp_get_post_parent_id( $post_id );
	if ( ! can_see_fields( $parent ) || 'trash' === get_post_status( $parent ) ) {
		return '';
	}

	// The card's blocks are bound to the post, and not to the attachment being viewed.
	$context = array(
		'postId'   => $parent,
		'postType' => get_post_type( $parent ),
	);
	$blocks  = parse_blocks( partial_markup( array( 'partials/attachment-parent.php' ), $post_id ) );

	return implode( '', array_map( fn( array $parsed ) => ( new WP_Block( $parsed, $context ) )->render(), $blocks ) );
}

/**
 * The attachments before and after one, in the order of its post's gallery.
 *
 * @param int $post_id An attachment that has a post.
 * @return array{prev?: int, next?: int}
 */
function neighbours( int $post_id ): array {
	$ids = array_keys(
		get_children(
			array(
				'post_parent' => (int) wp_get_post_parent_id( $post_id ),
				'post_type'   => 'attachment',
				'post_status' => 'inherit',
				'orderby'     => 'menu_order ID',
				'order'       => 'ASC',
			)
		)
	);

	$position = array_search( $post_id, $ids, true );

	return false === $position ? array() : array_filter(
		array(
			'prev' => (int) ( $ids[ $position - 1 ] ?? 0 ),
			'next' => (int) ( $ids[ $position + 1 ] ?? 0 ),
		)
	);
}

/**
 * A post's title as plain text, or "Untitled".
 *
 * @param int $post_id A post or an attachment.
 */
function display_title( int $post_id ): string {
	return title_or_untitled( plain_post_title( $post_id ) );
}
