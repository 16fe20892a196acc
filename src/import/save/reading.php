<?php
/**
 * Handles a later export in which a book has been started, finished, abandoned or made private.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Import\Save;

use Flyleaf\Book\Field;
use Flyleaf\Import\Matching\Candidate;
use Flyleaf\Import\Row;
use WP_Error;
use WP_Post;

use function Flyleaf\Book\format_date;
use function Flyleaf\Book\get_field;
use function Flyleaf\Book\status_labels;
use function Flyleaf\Import\is_edited;
use function Flyleaf\Import\mark_unedited;
use function Flyleaf\Import\short_hash;
use function Flyleaf\Library\Terms\change_terms;
use function Flyleaf\Shared\check_queries;
use function Flyleaf\Shared\prime_posts;

use const Flyleaf\Book\READ;
use const Flyleaf\Book\UNREAD_STATUSES;

/**
 * Does what a later export asks of a review that is on the site already, or says why not.
 *
 * @param string $chosen `draft` or `publish`.
 * @return array{readingMessage?: string, updated?: true}|WP_Error What to add to the row's outcome.
 */
function update_existing( Candidate $existing, Row $row, string $chosen ): array|WP_Error {
	prime_posts( array( $existing->id ) );
	$reading = update_reading( $existing, $row, $chosen );
	if ( is_wp_error( $reading ) || ! $row->is_private ) {
		return $reading;
	}

	$privacy  = update_privacy( $existing, $row );
	$messages = array_column( array( $reading, $privacy ), 'readingMessage' );

	return $messages ? array( 'readingMessage' => implode( ' ', $messages ) ) + $reading + $privacy : array();
}

/**
 * Takes a private book off the Reading List, if an import put it there. What the owner has published is only reported.
 *
 * @return array{readingMessage?: string, updated?: true}
 */
function update_privacy( Candidate $existing, Row $row ): array {
	$post = get_post( $existing->id );
	if ( ! $post || '' !== $post->post_password ) {
		return array();
	}

	$is_listed = 'draft' === $post->post_status && in_array( get_field( $post->ID, 'status' ), UNREAD_STATUSES, true );
	if ( $is_listed && is_own_import( $existing, $row ) ) {
		$changes = wp_array_slice_assoc( status_and_date( $row, 'draft' ), array( 'post_status', 'post_password' ) );
		if ( ! is_wp_error( write_post( array( 'ID' => $post->ID ) + $changes ) ) ) {
			return array(
				'readingMessage' => __( 'It is private in the file, so it was taken off your Reading List.', 'flyleaf' ),
				'updated'        => true,
			);
		}
	}

	return $is_listed || is_post_publicly_viewable( $post )
		? array( 'readingMessage' => __( 'It is private in the file, and not on your site. To hide it, make the post private.', 'flyleaf' ) )
		: array();
}

/**
 * Brings the draft of an unread book up to date, or says how a post's reading differs from its row's.
 *
 * @param string $chosen `draft` or `publish`.
 * @return array{readingMessage?: string, updated?: true}|WP_Error
 */
function update_reading( Candidate $existing, Row $row, string $chosen ): array|WP_Error {
	$post     = get_post( $existing->id );
	$labels   = status_labels();
	$here     = (string) ( get_field( $existing->id, 'status' ) ?? READ );
	$in_file  = (string) ( $row->book['status'] ?? READ );
	$finished = $row->field( 'finished' );

	if ( $here === $in_file ) {
		return $finished > (string) get_field( $existing->id, 'finished' )
			/* translators: %s: A date. */
			? array( 'readingMessage' => sprintf( __( 'The file says that you finished it on %s. The review on your site was left as it is.', 'flyleaf' ), format_date( $finished ) ) )
			: array();
	}

	if ( ! $post || ! can_advance( $post, $existing, $row ) ) {
		/* translators: 1: A reading status. 2: Another. */
		return array( 'readingMessage' => sprintf( __( 'It is “%1$s” on your site and “%2$s” in the file. It was left as it is.', 'flyleaf' ), $labels[ $here ], $labels[ $in_file ] ) );
	}

	$saved = advance( $post, $existing, $row, $chosen );
	if ( is_wp_error( $saved ) ) {
		return $saved;
	}

	$message = match ( get_post_status( $post->ID ) ) {
		/* translators: 1: A reading status. 2: Another. */
		'publish' => __( 'Changed from “%1$s” to “%2$s”, and published.', 'flyleaf' ),
		/* translators: 1: A reading status. 2: Another. */
		'private' => __( 'Changed from “%1$s” to “%2$s”. It is a private post.', 'flyleaf' ),
		/* translators: 1: A reading status. 2: Another. */
		default   => __( 'Changed from “%1$s” to “%2$s”. It is still a draft.', 'flyleaf' ),
	};

	return array(
		'readingMessage' => sprintf( $message, $labels[ $here ], $labels[ $in_file ] ),
		'updated'        => true,
	);
}

/**
 * Whether a post is the unpublished one that an import made for this book, and the row is further on.
 */
function can_advance( WP_Post $post, Candidate $existing, Row $row ): bool {
	$status     = get_field( $post->ID, 'status' );
	$is_further = 'to-read' === $status || ( 'reading' === $status && ! $row->is_unread() );
	// An older file shows a book that is being read again as read.
	$is_old_read = '' !== $row->field( 'finished' ) && str_contains( (string) get_field( $post->ID, 'earlier_reads' ), $row->field( 'finished' ) );

	$is_unpublished = 'private' === $post->post_status
		? $row->is_private
		: 'draft' === $post->post_status && '0000-00-00 00:00:00' === $post->post_date_gmt;

	return $is_further && ! $is_old_read && ! $row->post && $is_unpublished && is_own_import( $existing, $row );
}

/**
 * Whether an import made a post for this row, and the user may change it.
 */
function is_own_import( Candidate $existing, Row $row ): bool {
	// If the file lists the book twice, the post may belong to the other row.
	$is_this_row = ! $row->has_twin || ( '' !== $row->source_id && $row->key() === $existing->key );

	return '' !== $existing->import_id && $is_this_row && current_user_can( 'edit_post', $existing->id );
}

/**
 * Gives a draft its row's status, and the fields and terms that it lacks. A draft that the owner has written in keeps
 * its text and stays a draft.
 *
 * @param string $chosen `draft` or `publish`.
 */
function advance( WP_Post $post, Candidate $existing, Row $row, string $chosen ): int|WP_Error {
	$meta  = post_meta( $row );
	$error = check_plain_text( $row, $meta );
	if ( $error ) {
		return $error;
	}

	$was_edited = is_edited( $post );
	$changes    = array( 'ID' => $post->ID );
	if ( '' === trim( $post->post_content ) || ( '' !== $row->content && short_hash( $post->post_content ) === $existing->text_hash ) ) {
		$changes += status_and_date( $row, $chosen ) + array(
			'post_content' => $row->content,
			'edit_date'    => true,
		);
	}

	// The status comes last, so that importing again completes an update that was cut off.
	foreach ( array_filter( check_queries( fn() => row_term_ids( $row ) ) ) as $taxonomy => $ids ) {
		check_queries( fn() => change_terms( $post->ID, $taxonomy, $ids ) );
	}
	check_queries( fn() => add_missing_meta( $post->ID, $meta ) );
	$changes['meta_input'] = array( Field::META_PREFIX . 'status' => $row->field( 'status' ) );

	$saved = write_post( $changes );
	if ( ! $was_edited ) {
		check_queries( fn() => mark_unedited( $post->ID ) );
	}

	return $saved;
}
