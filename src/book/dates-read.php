<?php
/**
 * When each book was read: its date finished, or else the date of its review.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book;

/**
 * Post meta: the id of the import that created the post. It is written last. A clone may have it too.
 */
const IMPORT_META = '_flyleaf_import';

/**
 * Post meta: marks an imported post that was written by hand on another Flyleaf site, so that its date means something.
 */
const HAND_WRITTEN_META = '_flyleaf_hand_written';

/**
 * Reads the dates of posts of any status, without loading them.
 *
 * @param int|null $year Only the books read in this year, or null for all.
 * @return array<int, string> Dates that begin YYYY-MM-DD, by post ID.
 */
function dates_read( ?int $year ): array {
	global $wpdb;

	$key   = "$year " . wp_cache_get_last_changed( 'posts' );
	$dates = wp_cache_get( $key, 'flyleaf-dates' );
	if ( is_array( $dates ) ) {
		return $dates;
	}

	$meta_key = Field::META_PREFIX . 'finished';
	$posts    = "SELECT ID, post_date FROM $wpdb->posts WHERE post_type = 'post'";
	if ( null !== $year ) {
		$posts .= " AND post_date BETWEEN '$year-01-01 00:00:00' AND '$year-12-31 23:59:59'";
	}

	// phpcs:disable WordPress.DB -- Only constants and integers.
	$dates    = array_column( (array) $wpdb->get_results( $posts ), 'post_date', 'ID' );
	$wanted   = null === $year ? '' : " AND ( meta_value LIKE '$year-%' OR post_id IN ( " . implode( ',', array( 0, ...array_keys( $dates ) ) ) . ' ) )';
	$finished = array_column( (array) $wpdb->get_results( "SELECT post_id, meta_value FROM $wpdb->postmeta WHERE meta_key = '$meta_key' $wanted" ), 'meta_value', 'post_id' );
	// phpcs:enable

	$dates = array_filter( array_map( 'strval', $finished ), is_calendar_date( ... ) ) + $dates;
	$dates = null === $year ? $dates : array_filter( $dates, fn( string $date ) => (int) $date === $year );
	wp_cache_set( $key, $dates, 'flyleaf-dates', HOUR_IN_SECONDS );

	return $dates;
}
