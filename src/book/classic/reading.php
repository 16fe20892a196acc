<?php
/**
 * Finishing and re-reading a book in the classic editor. The block editor does the same in editor/reading.ts.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Classic;

use WP_Post;

use function Flyleaf\Book\format_date;
use function Flyleaf\Book\get_field;
use function Flyleaf\Book\parse_value;

use const Flyleaf\Book\UNREAD_STATUSES;
use const Flyleaf\Book\READ;

/**
 * The names of two checkboxes.
 */
const MARK_AS_READ         = 'flyleaf_mark_as_read';
const KEEP_AS_EARLIER_READ = 'flyleaf_keep_as_earlier_read';

const PUBLISHED_STATUSES = array( 'publish', 'future', 'private' );

/**
 * Whether the stored status is reading or to read.
 */
function is_unread( int $post_id ): bool {
	return in_array( get_field( $post_id, 'status' ), UNREAD_STATUSES, true );
}

/**
 * Offers, beside the Publish button, to mark an unread book as read.
 */
function print_mark_as_read( WP_Post $post ): void {
	if ( is_unread( $post->ID ) && ! in_array( $post->post_status, PUBLISHED_STATUSES, true ) && current_user_can( 'publish_post', $post->ID ) ) {
		print_checkbox( MARK_AS_READ, __( 'Mark the book as read when I publish', 'flyleaf' ), 'misc-pub-section' );
	}
}

/**
 * Offers to move the date finished to the earlier reads.
 */
function print_keep_as_earlier_read( int $post_id ): void {
	$finished = get_field( $post_id, 'finished' );
	if ( $finished ) {
		/* translators: %s: A date. */
		print_checkbox( KEEP_AS_EARLIER_READ, sprintf( __( 'Reading it again? Keep %s as an earlier read', 'flyleaf' ), format_date( (string) $finished ) ) );
	}
}

/**
 * Prints a checkbox that is not ticked.
 */
function print_checkbox( string $name, string $label, string $class_name = '' ): void {
	printf( '<p class="%s"><label><input type="checkbox" name="%s"> %s</label></p>', esc_attr( $class_name ), esc_attr( $name ), esc_html( $label ) );
}

/**
 * Applies the checkboxes to the box's input, and dates a book that has just been finished.
 *
 * @param array<string, string> $input Unchecked text by field name. A field that the user may not edit is absent, and stays so.
 * @return array<string, string>
 */
function with_reading_changes( int $post_id, array $input, bool $marks_as_read, bool $keeps_date ): array {
	$finished = (string) get_field( $post_id, 'finished' );
	if ( $keeps_date && '' !== $finished && isset( $input['finished'], $input['earlier_reads'] ) ) {
		// Invalid earlier reads are not saved, so the date would be in neither field.
		if ( $finished === $input['finished'] && ! is_wp_error( parse_value( 'earlier_reads', $input['earlier_reads'] ) ) ) {
			$input['finished'] = '';
		}
		$input['earlier_reads'] = trim( "{$input['earlier_reads']}, $finished", ', ' );
	}

	if ( $marks_as_read && isset( $input['status'] ) && 'did-not-finish' !== $input['status'] && in_array( get_post_status( $post_id ), PUBLISHED_STATUSES, true ) ) {
		$input['status'] = READ;
	}

	if ( is_unread( $post_id ) && READ === ( $input['status'] ?? null ) && '' === ( $input['finished'] ?? null ) ) {
		$input['finished'] = (string) wp_date( 'Y-m-d' );
	}

	return $input;
}
