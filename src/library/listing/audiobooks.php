<?php
/**
 * Keeps an audiobook's hours or discs out of filters and sorting by pages.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Library\Listing;

use Flyleaf\Book\Field;

use function Flyleaf\Book\is_page_count;
use function Flyleaf\Shared\select_rows;

use const Flyleaf\Book\MIN_AUDIOBOOK_PAGES;

/**
 * The posts whose stored value of a field counts as empty, because it is a length that is not in pages.
 *
 * @return int[]
 */
function posts_with_false_pages( Field $field ): array {
	global $wpdb;

	if ( 'length' !== $field->name ) {
		return array();
	}

	// SQLite cannot match the formats' pattern.
	$short = select_rows(
		"SELECT pages.post_id, pages.meta_value AS page_count, binding.meta_value AS book_format FROM $wpdb->postmeta pages
		JOIN $wpdb->postmeta binding ON binding.post_id = pages.post_id AND binding.meta_key = %s
		WHERE pages.meta_key = %s AND pages.meta_value + 0 < %d",
		array( Field::META_PREFIX . 'format', $field->meta_key(), MIN_AUDIOBOOK_PAGES )
	);
	$false = array_filter( $short, fn( $book ) => ! is_page_count( (int) $book->page_count, (string) $book->book_format ) );

	return wp_parse_id_list( array_column( $false, 'post_id' ) );
}
