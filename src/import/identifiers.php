<?php
/**
 * How an imported post is recognised later: by its meta, its book key and its GUID.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Import;

use Flyleaf\Shared\Database_Error;
use WP_Post;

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
 * A title and author without case, accents, spaces or punctuation. Mirrored in send/book-key.ts.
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
