<?php
/**
 * Chooses and renders the partials, which print block markup: the media, its details and links to its parent post.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Attachment;

use WP_Block;

use function Flyleaf\Book\can_see_fields;
use function Flyleaf\Book\plain_post_title;
use function Flyleaf\Book\title_or_untitled;
use function Flyleaf\Shared\enqueue_style;

/**
 * Renders an attachment's media with the most specific partial that exists.
 */
function media_html( int $post_id ): string {
	enqueue_style( 'attachment/css/attachment.css' );

	if ( is_file_missing( $post_id ) ) {
		return render_partial( array( 'partials/attachment-missing.php' ), $post_id );
	}

	list( $type, $subtype ) = array_map( 'sanitize_title', explode( '/', (string) get_post_mime_type( $post_id ) ) + array( 1 => '' ) );

	$partials = array_map( fn( string $name ) => "partials/attachment-media-$name.php", array_filter( array( "$type-$subtype", $subtype, $type ) ) );

	/**
	 * Filters the partials that may show an attachment's media. The first that exists is used.
	 *
	 * @param string[] $partials Paths, most specific first: within the theme, or absolute.
	 * @param int      $post_id  The attachment.
	 */
	$partials = apply_filters( 'flyleaf_attachment_partials', array( ...$partials, 'partials/attachment-media.php' ), $post_id );

	return render_partial( array( ...array_values( (array) $partials ), 'partials/attachment-media.php' ), $post_id );
}

/**
 * Renders what follows the description: the details, and the links to the parent post.
 */
function footer_html( int $post_id ): string {
	return render_partial( array( 'partials/attachment-details.php' ), $post_id ) . parent_html( $post_id );
}

/**
 * Renders the blocks that a partial prints.
 *
 * @param array<mixed> $partials Paths to try.
 * @param int          $post_id  Given to the partial as `$args['post_id']`.
 */
function render_partial( array $partials, int $post_id ): string {
	return do_blocks( partial_markup( $partials, $post_id ) );
}

/**
 * Returns the output of the first partial that exists.
 *
 * @param array<mixed> $partials Paths to try.
 * @param int          $post_id  Given to the partial as `$args['post_id']`.
 */
function partial_markup( array $partials, int $post_id ): string {
	foreach ( array_filter( $partials, 'is_string' ) as $partial ) {
		$path = path_is_absolute( $partial ) ? $partial : locate_template( $partial );
		if ( is_file( $path ) ) {
			ob_start();
			load_template( $path, false, compact( 'post_id' ) );
			return trim( (string) ob_get_clean() );
		}
	}

	return '';
}

/**
 * Renders links to the parent post and its other attachments, or nothing if the visitor may not read that post.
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
