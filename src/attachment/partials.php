<?php
/**
 * Chooses and renders the partials, which print block markup.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Attachment;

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
