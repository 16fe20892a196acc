<?php
/**
 * Dates a book when a writer saves a new reading status, in either editor or the Library.
 *
 * A save calls begin_status_change() before it writes the fields, and finish_status_change() afterwards. An autosave
 * only begins, so a status that is passed over changes no date. Importers write their own dates.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Storage;

use Flyleaf\Book\Stored_Post;
use WP_Post;

use function Flyleaf\Book\date_read;
use function Flyleaf\Book\get_field;
use function Flyleaf\Book\is_review;
use function Flyleaf\Shared\check_queries;

use const Flyleaf\Book\UNDATED_READ_META;
use const Flyleaf\Book\UNREAD_STATUSES;

/**
 * Post meta of a book that went from Read to Did not finish: what date_read() said. That read is kept if it is started again.
 */
const FORMER_READ_META = '_flyleaf_former_read';

/**
 * Notes how a book stood before its status is written.
 *
 * @param WP_Post $post   The post as it was before this save.
 * @param string  $status The new status, or '' for read.
 */
function begin_status_change( WP_Post $post, string $status ): void {
	if ( (string) get_field( $post->ID, 'status' ) === $status ) {
		return;
	}

	$today  = (string) wp_date( 'Y-m-d' );
	$change = Status_Change::pending( $post->ID );
	// A status that was autosaved on an earlier day was meant.
	if ( $change && $change->day !== $today ) {
		finish_status_change( $post->ID );
		$change = null;
	}

	$change   ??= new Status_Change(
		from: (string) get_field( $post->ID, 'status' ),
		to: $status,
		day: $today,
		finished: (string) get_field( $post->ID, 'finished' ),
		earlier_count: count( earlier_reads( $post->ID ) ),
		date_read: known_date_read( $post )
	);
	$change->to = $status;
	$change->store( $post->ID );
}

/**
 * What date_read() says of a post, except that a draft has no date of its own until it is published or given one.
 */
function known_date_read( WP_Post $post ): ?string {
	$stored      = Stored_Post::read( array( $post->ID ) )[ $post->ID ] ?? null;
	$date        = $stored ? date_read( $stored ) : null;
	$is_floating = '0000-00-00 00:00:00' === $post->post_date_gmt;

	return $date && $is_floating && null === $stored?->field( 'finished' ) ? null : $date;
}

/**
 * Changes the dates to suit the new status. If the database fails, the next save tries again.
 */
function finish_status_change( int $post_id ): void {
	$change = Status_Change::pending( $post_id );
	if ( $change && $change->from !== $change->to ) {
		if ( '' === $change->to ) {
			finish_reading( $post_id, $change );
		} elseif ( in_array( $change->to, UNREAD_STATUSES, true ) ) {
			start_reading( $post_id, $change );
		} elseif ( '' === $change->from && null !== $change->date_read ) {
			give_up( $post_id, $change->date_read );
		}
		if ( 'did-not-finish' === $change->from ) {
			check_queries( fn() => delete_post_meta( $post_id, FORMER_READ_META ) );
		}
	}
	Status_Change::forget( $post_id );
}

/**
 * Sets aside the read of a book that was not finished after all.
 */
function give_up( int $post_id, string $date_read ): void {
	check_queries( fn() => update_post_meta( $post_id, FORMER_READ_META, $date_read ) );
	if ( '' === $date_read ) {
		check_queries( fn() => delete_post_meta( $post_id, UNDATED_READ_META ) );
	}
}

/**
 * Keeps the read that has ended as an earlier one, and empties the date finished for the next.
 */
function start_reading( int $post_id, Status_Change $change ): void {
	$finished = (string) get_field( $post_id, 'finished' );
	$was_set  = $finished !== $change->finished;
	$was_read = '' === $change->from || metadata_exists( 'post', $post_id, FORMER_READ_META );
	if ( ! $was_read ) {
		// The day on which a book was given up is not a read.
		if ( 'did-not-finish' === $change->from && ! $was_set ) {
			write_field( $post_id, 'finished', null );
		}
		return;
	}

	$date_read = '' === $change->from ? $change->date_read : (string) get_post_meta( $post_id, FORMER_READ_META, true );
	$date      = $was_set ? $finished : $date_read;
	if ( '' === $date && ! $was_set ) {
		check_queries( fn() => update_post_meta( $post_id, UNDATED_READ_META, '1' ) );
	} elseif ( $date && $date < $change->day ) {
		keep_as_earlier_read( $post_id, $date );
	} elseif ( $date === $change->day && ! $was_set ) {
		// Read and then Reading on the same day is a correction.
		write_field( $post_id, 'finished', null );
	}
}

/**
 * Adds an earlier read, and then empties the date finished.
 */
function keep_as_earlier_read( int $post_id, string $date ): void {
	write_field( $post_id, 'earlier_reads', implode( ',', array( ...earlier_reads( $post_id ), $date ) ) );
	write_field( $post_id, 'finished', null );
}

/**
 * Dates the read that has just ended, unless the writer has dealt with the dates.
 */
function finish_reading( int $post_id, Status_Change $change ): void {
	$finished = (string) get_field( $post_id, 'finished' );
	$earlier  = earlier_reads( $post_id );

	// From Did not finish, a first read counts as it would have. Taking back an earlier read undoes a re-read.
	$is_new_read = in_array( $change->from, UNREAD_STATUSES, true ) || $earlier;
	$needs_date  = '' === $finished && '' === $change->finished && count( $earlier ) >= $change->earlier_count;

	if ( $is_new_read && $needs_date ) {
		write_field( $post_id, 'finished', $change->day );
	} elseif ( in_array( $finished, $earlier, true ) ) {
		write_field( $post_id, 'earlier_reads', implode( ',', array_diff( $earlier, array( $finished ) ) ) );
	}

	stay_a_review( $post_id );
	if ( ! is_review( $post_id ) ) {
		write_field( $post_id, 'finished', $change->day );
	}
}

/**
 * Gives a post its book's title if its status was its only field. Read is not stored, so it would leave the Library.
 */
function stay_a_review( int $post_id ): void {
	if ( Status_Change::pending( $post_id )?->from && ! is_review( $post_id ) ) {
		store_book_title( $post_id, get_post( $post_id )->post_title ?? '' );
	}
}

/**
 * A post's earlier reads.
 *
 * @return list<string>
 */
function earlier_reads( int $post_id ): array {
	return wp_parse_list( (string) get_field( $post_id, 'earlier_reads' ) );
}

/**
 * Finishes an autosaved change when the post is opened again, since the editor will show it as saved.
 */
function finish_status_change_on_open(): void {
	// phpcs:ignore WordPress.Security.NonceVerification -- It only completes a save.
	$post_id = absint( $_GET['post'] ?? 0 );
	if ( $post_id && current_user_can( 'edit_post', $post_id ) ) {
		try_step( fn() => finish_status_change( $post_id ) );
	}
}
