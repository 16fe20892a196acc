<?php
/**
 * The export's columns.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Import\Export;

use WP_Post;
use WP_Term;

use function Flyleaf\Book\fields;
use function Flyleaf\Book\get_field;
use function Flyleaf\Book\has_banner;

use const Flyleaf\Book\HAND_WRITTEN_META;
use const Flyleaf\Book\IMPORT_META;
use const Flyleaf\Book\UNDATED_READ_META;

/**
 * Whether the current user wrote a post or may edit it.
 */
function can_export( WP_Post $post ): bool {
	return get_current_user_id() === (int) $post->post_author || current_user_can( 'edit_post', $post->ID );
}

/**
 * A getter for each column, by name. Old exports must still import, so never change what a name means.
 *
 * @return array<string, callable(WP_Post): string>
 */
function columns(): array {
	$columns = array( 'post_title' => fn( WP_Post $post ) => $post->post_title );

	foreach ( fields() as $name => $field ) {
		$columns[ "book_$name" ] = 'image' === $field->type
			? fn( WP_Post $post ) => image_url( (int) get_field( $post->ID, $name ) )
			: fn( WP_Post $post ) => (string) get_field( $post->ID, $name );
	}

	return $columns + array(
		'genres'                   => fn( WP_Post $post ) => term_lines( $post, 'category' ),
		'shelves'                  => fn( WP_Post $post ) => term_lines( $post, 'post_tag' ),
		'post_date'                => fn( WP_Post $post ) => $post->post_date,
		'post_status'              => fn( WP_Post $post ) => $post->post_status,
		'post_name'                => fn( WP_Post $post ) => $post->post_name,
		'post_password'            => fn( WP_Post $post ) => $post->post_password,
		'sticky'                   => fn( WP_Post $post ) => is_sticky( $post->ID ) ? 'yes' : '',
		'comment_status'           => fn( WP_Post $post ) => $post->comment_status,
		'featured_image'           => fn( WP_Post $post ) => image_url( (int) get_post_thumbnail_id( $post ) ),
		'featured_image_is_banner' => fn( WP_Post $post ) => has_banner( $post->ID ) ? 'yes' : '',
		'hand_written'             => fn( WP_Post $post ) => is_hand_written( $post->ID ) ? 'yes' : '',
		'undated_read'             => fn( WP_Post $post ) => get_post_meta( $post->ID, UNDATED_READ_META, true ) ? 'yes' : '',
		'post_excerpt'             => fn( WP_Post $post ) => $post->post_excerpt,
		'post_content'             => fn( WP_Post $post ) => $post->post_content,
		'footnotes'                => fn( WP_Post $post ) => (string) get_post_meta( $post->ID, 'footnotes', true ),
		'references'               => references( ... ),
		'flyleaf_id'               => fn( WP_Post $post ) => export_id( $post->ID, $post->guid ),
	);
}

/**
 * An attachment's URL, or '' if there is none. Its ID would mean nothing on another site.
 */
function image_url( int $attachment_id ): string {
	return $attachment_id ? (string) wp_get_attachment_url( $attachment_id ) : '';
}

/**
 * Whether a review was written on this or another Flyleaf site, so that its date says when the book was read.
 */
function is_hand_written( int $post_id ): bool {
	return ! metadata_exists( 'post', $post_id, IMPORT_META ) || metadata_exists( 'post', $post_id, HAND_WRITTEN_META );
}

/**
 * A post's ID in the export. The leading letter stops a spreadsheet from treating it as a number.
 */
function export_id( int $post_id, string $guid ): string {
	return 'r' . substr( md5( "$post_id $guid" ), 0, 16 );
}

/**
 * A post's terms, one per line, each after its parents: "Fiction > Fantasy".
 */
function term_lines( WP_Post $post, string $taxonomy ): string {
	$terms = get_the_terms( $post, $taxonomy );
	$names = fn( WP_Term $term ) => array_column( term_path( $term ), 'name' );
	// Names are stored as HTML. "&gt;" stays encoded, so that it is not mistaken for the separator.
	$line = fn( WP_Term $term ) => str_replace( '&amp;', '&', implode( ' > ', $names( $term ) ) );

	return is_array( $terms ) ? implode( "\n", array_map( $line, $terms ) ) : '';
}

/**
 * A term's parents, from the top, and then the term.
 *
 * @return WP_Term[]
 */
function term_path( WP_Term $term ): array {
	$parents = array_map( 'get_term', array_reverse( get_ancestors( $term->term_id, $term->taxonomy, 'taxonomy' ) ) );

	return array( ...array_filter( $parents, fn( mixed $found ) => $found instanceof WP_Term ), $term );
}
