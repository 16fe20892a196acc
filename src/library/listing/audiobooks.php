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

	// phpcs:ignore WordPress.DB.DirectDatabaseQuery -- SQLite cannot match the formats' pattern.
	$short = $wpdb->get_results(
		$wpdb->prepare(
			"SELECT pages.post_id, pages.meta_value AS page_count, binding.meta_value AS book_format FROM $wpdb->postmeta pages JOIN $wpdb->postmeta binding ON binding.post_id = pages.post_id AND binding.meta_key = %s WHERE pages.meta_key = %s AND pages.meta_value + 0 < %d",
			Field::META_PREFIX . 'format',
			$field->meta_key(),
			MIN_AUDIOBOOK_PAGES
		)
	);

	return wp_parse_id_list( array_column( array_filter( (array) $short, fn( $book ) => ! is_page_count( (int) $book->page_count, (string) $book->book_format ) ), 'post_id' ) );
}
