<?php
/**
 * When each book was read. Every list and chart goes by this one rule:
 *
 * - A review with no status was read on its date finished.
 * - Without that date it was read on the post's date, unless it was imported. Then it was read, but nobody knows when.
 * - Each of its earlier reads counts too, whatever its status is now. So does one whose date nobody knows.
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
 * Post meta: the book has an earlier read with no date, which the field for earlier reads cannot hold.
 */
const UNDATED_READ_META = '_flyleaf_undated_read';

/**
 * The meta besides the fields that the rule reads.
 */
const DATE_META = array( IMPORT_META, HAND_WRITTEN_META, UNDATED_READ_META );

/**
 * The rule for a book's latest read, leaving the earlier ones aside.
 *
 * @return string|null '' if nobody knows when. Null if it has a status, or is no review.
 */
function date_read( Stored_Post $post ): ?string {
	return match ( true ) {
		! $post->is_review(), null !== $post->field( 'status' )       => null,
		null !== $post->field( 'finished' )                           => (string) $post->field( 'finished' ),
		$post->has( IMPORT_META ) && ! $post->has( HAND_WRITTEN_META ) => '',
		default                                                       => substr( $post->date, 0, 10 ),
	};
}

/**
 * Every date on which a book was read, latest first.
 *
 * @return string[]|null None if nobody knows when. Null if it was never read.
 */
function dates_read( Stored_Post $post ): ?array {
	$latest = date_read( $post );
	$dates  = array_filter( array( (string) $latest, ...explode( ',', (string) $post->field( 'earlier_reads' ) ) ) );
	rsort( $dates, SORT_STRING );

	return $dates || null !== $latest || $post->has( UNDATED_READ_META ) ? $dates : null;
}
