<?php
/**
 * Yoast Duplicate Post.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Compat\Duplicate_Post;

use Flyleaf\Book\Storage\Status_Change;
use WP_Post;

use function Flyleaf\Book\fields;

use const Flyleaf\Book\HAND_WRITTEN_META;
use const Flyleaf\Book\IMPORT_META;
use const Flyleaf\Book\Storage\FORMER_READ_META;
use const Flyleaf\Book\UNDATED_READ_META;
use const Flyleaf\Import\HASHES_META;
use const Flyleaf\Import\KEY_META;

add_filter( 'duplicate_post_excludelist_filter', __NAMESPACE__ . '\exclude_import_meta' );
add_action( 'duplicate_post_before_republish', __NAMESPACE__ . '\delete_cleared_fields', 10, 2 );

/**
 * Stops a clone from copying the import meta. A clone is written by hand, so statistics count it by its own date.
 *
 * @param mixed $keys The meta keys that are not copied.
 * @return mixed[]
 */
function exclude_import_meta( mixed $keys ): array {
	$own = array( IMPORT_META, KEY_META, HASHES_META, HAND_WRITTEN_META, UNDATED_READ_META, FORMER_READ_META, Status_Change::META_KEY );

	return array_merge( (array) $keys, $own );
}

/**
 * Clears the fields that were cleared in a Rewrite & Republish copy. An empty field has no row for the plugin to copy.
 *
 * The plugin has checked that the user may edit the original. A scheduled copy is republished with no user.
 *
 * @param WP_Post $original The post that it replaces.
 */
function delete_cleared_fields( WP_Post $copy, WP_Post $original ): void {
	foreach ( fields() as $field ) {
		if ( ! metadata_exists( 'post', $copy->ID, $field->meta_key() ) ) {
			delete_post_meta( $original->ID, $field->meta_key() );
		}
	}
}
