<?php
/**
 * The marks that an import leaves on a post. They tell later which row it came from, and whether it has been edited.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Import;

use Flyleaf\Shared\Database_Error;
use WP_Post;

use function Flyleaf\Book\Blocks\map_blocks;
use function Flyleaf\Book\Blocks\without_books;
use function Flyleaf\Book\fields;
use function Flyleaf\Book\get_field;
use function Flyleaf\Shared\run_sql;
use function Flyleaf\Shared\select_ids;
use function Flyleaf\Shared\Text\name_key;

/**
 * Post meta: the key of the row that the post was made from.
 */
const KEY_META = '_flyleaf_import_key';

/**
 * The GUID tells an imported post from its clones: cloning plugins copy meta, and migrations change IDs, but a GUID
 * survives a migration and few plugins copy it.
 *
 * It is saved with the post itself, so it also marks a post whose import crashed before the meta was written.
 */
const GUID_PREFIX = 'urn:flyleaf:';

/**
 * Post meta: JSON with a hash of each part of the review, as an import left it.
 */
const HASHES_META = '_flyleaf_import_hashes';

/**
 * Filling one of these is an edit. Filling any other field is not, since Get covers does that.
 */
const READER_FIELDS = array( 'rating', 'status', 'finished', 'earlier_reads', 'source', 'content_warnings' );

/**
 * A title and author without case, accents, spaces or punctuation. Mirrored in send/keys.ts.
 *
 * @param string $title  Plain text.
 * @param string $author Plain text.
 */
function book_key( string $title, string $author ): string {
	return name_key( $title ) . '/' . name_key( $author );
}

/**
 * A GUID for a row's post: the prefix, hashes of the row's key and text, a UUID, and the import's id.
 *
 * @param string $key From Row::key().
 */
function new_guid( string $key, string $text, string $import_id ): string {
	$parts = array( short_hash( $key ), short_hash( $text ), wp_generate_uuid4(), $import_id );

	return GUID_PREFIX . implode( ':', $parts );
}

/**
 * Extracts the hashes from a GUID; a missing one is ''. Version 1.0 did not hash the text.
 *
 * @return array{key: string, text: string}
 */
function parse_guid( string $guid ): array {
	preg_match( '/^' . GUID_PREFIX . '(\w{12}):(?:(\w{12}):)?/', $guid, $found );

	return array(
		'key'  => $found[1] ?? '',
		'text' => $found[2] ?? '',
	);
}

/**
 * The 12-character hash used in GUIDs.
 */
function short_hash( string $text ): string {
	return substr( md5( $text ), 0, 12 );
}

/**
 * Gives the clones of a deleted post their own GUIDs, so that none of them counts as imported in its place.
 */
function reset_clone_guids( int $post_id, WP_Post $post ): void {
	global $wpdb;

	if ( ! str_starts_with( $post->guid, GUID_PREFIX ) ) {
		return;
	}

	try {
		$ids = select_ids( "SELECT ID FROM $wpdb->posts WHERE ID > %d AND guid = %s", array( $post_id, $post->guid ) );
		foreach ( $ids as $id ) {
			run_sql( "UPDATE $wpdb->posts SET guid = %s WHERE ID = %d", array( home_url( "/?p=$id" ), $id ) );
			clean_post_cache( $id );
		}
	} catch ( Database_Error ) {
		// The deletion must go on. Undo still spares a clone that differs from its original.
		return;
	}
}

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
