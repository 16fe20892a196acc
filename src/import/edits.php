<?php
/**
 * Tells whether the owner has rewritten an imported review, which undo then spares.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Import;

use WP_Post;

use function Flyleaf\Book\Blocks\map_blocks;
use function Flyleaf\Book\Blocks\without_books;
use function Flyleaf\Book\fields;
use function Flyleaf\Book\get_field;

/**
 * Post meta: JSON with a hash of each part of the review, as an import left it.
 */
const HASHES_META = '_flyleaf_import_hashes';

/**
 * Filling one of these is an edit. Filling any other field is not, since Get covers does that.
 */
const READER_FIELDS = array( 'rating', 'status', 'finished', 'earlier_reads', 'source', 'content_warnings' );

/**
 * A hash of each part that the owner can rewrite. Publishing, sorting shelves and choosing a cover change none.
 *
 * @return array<string, string> By name.
 */
function part_hashes( WP_Post $post ): array {
	$footnotes = json_decode( (string) get_post_meta( $post->ID, 'footnotes', true ), true );
	$parts     = array(
		'post_title'   => $post->post_title,
		'post_excerpt' => $post->post_excerpt,
		// Flyleaf itself changes a Book block when its review arrives, or stops being public.
		'post_content' => map_blocks( $post->post_content, without_books( ... ) ),
		'footnotes'    => $footnotes ? (string) wp_json_encode( $footnotes ) : '',
	);
	foreach ( array_diff( array_keys( fields( needs_labels: false ) ), array( 'cover_id', 'cover_url' ) ) as $name ) {
		$value = (string) get_field( $post->ID, $name );
		if ( '' !== $value || in_array( $name, READER_FIELDS, true ) ) {
			$parts[ "book_$name" ] = $value;
		}
	}

	return array_map( short_hash( ... ), $parts );
}

/**
 * Records that a review, as it is now, is an import's work.
 */
function mark_unedited( int $post_id ): void {
	$post = get_post( $post_id );
	if ( $post ) {
		update_post_meta( $post_id, HASHES_META, wp_json_encode( part_hashes( $post ) ) );
	}
}

/**
 * Whether an imported review has been edited since.
 */
function is_edited( WP_Post $post ): bool {
	$hashes = json_decode( (string) get_post_meta( $post->ID, HASHES_META, true ), true );
	if ( is_array( $hashes ) ) {
		return (bool) array_diff_assoc( $hashes, part_hashes( $post ) );
	}

	// Versions 1.0 and 1.1 kept no hashes, so any save counts.
	$is_saved = $post->post_modified !== $post->post_date;
	// Publishing a draft can set both dates, so the text is compared too.
	$text_hash = parse_guid( $post->guid )['text'];

	return $is_saved || ( '' !== $text_hash && short_hash( $post->post_content ) !== $text_hash );
}
