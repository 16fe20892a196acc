<?php
/**
 * Handles a later export in which a book has been started, finished or abandoned.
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
use function Flyleaf\Import\short_hash;
use function Flyleaf\Library\Terms\change_terms;

use const Flyleaf\Book\READ;

/**
 * Brings the draft of an unread book up to date, or says how a post's reading differs from its row's.
 *
 * @param string $chosen `draft` or `publish`.
 * @return array{readingMessage?: string, updated?: true} What to add to the row's outcome.
 */
function update_reading( Candidate $existing, Row $row, string $chosen ): array {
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

	if ( ! $post || ! can_advance( $post, $existing, $row ) || is_wp_error( advance( $post, $existing, $row, $chosen ) ) ) {
		/* translators: 1: A reading status. 2: Another. */
		return array( 'readingMessage' => sprintf( __( 'It is “%1$s” on your site and “%2$s” in the file. It was left as it is.', 'flyleaf' ), $labels[ $here ], $labels[ $in_file ] ) );
	}

	$message = 'publish' === get_post_status( $post->ID )
		/* translators: 1: A reading status. 2: Another. */
		? __( 'Changed from “%1$s” to “%2$s”, and published.', 'flyleaf' )
		/* translators: 1: A reading status. 2: Another. */
		: __( 'Changed from “%1$s” to “%2$s”. It is still a draft.', 'flyleaf' );

	return array(
		'readingMessage' => sprintf( $message, $labels[ $here ], $labels[ $in_file ] ),
		'updated'        => true,
	);
}

/**
 * Whether a post is the never-published draft that an import made for this book, and the row is further on.
 */
function can_advance( WP_Post $post, Candidate $existing, Row $row ): bool {
	$status     = get_field( $post->ID, 'status' );
	$is_further = 'to-read' === $status || ( 'reading' === $status && ! $row->is_unread() );
	// An older file shows a book that is being read again as read.
	$is_old_read = '' !== $row->field( 'finished' ) && str_contains( (string) get_field( $post->ID, 'earlier_reads' ), $row->field( 'finished' ) );

	return $is_further
		&& ! $is_old_read
		&& ! $row->post
		// If the file lists the book twice, the post may belong to the other row.
		&& '' !== $existing->import_id && ( ! $row->has_twin || ( '' !== $row->source_id && $row->key() === $existing->key ) )
		&& 'draft' === $post->post_status && '0000-00-00 00:00:00' === $post->post_date_gmt
		&& current_user_can( 'edit_post', $post->ID );
}

/**
 * Gives a draft its row's status, and the fields and terms that it lacks. A draft that the owner has written in keeps
 * its text and stays a draft.
 *
 * @param string $chosen `draft` or `publish`.
 */
function advance( WP_Post $post, Candidate $existing, Row $row, string $chosen ): int|WP_Error {
	$changes = array( 'ID' => $post->ID );
	if ( '' === trim( $post->post_content ) || ( '' !== $row->content && short_hash( $post->post_content ) === $existing->text_hash ) ) {
		$changes += status_and_date( $row, $chosen ) + array(
			'post_content' => $row->content,
			'edit_date'    => true,
		);
	}

	// The status comes last, so that importing again completes an update that was cut off.
	foreach ( array_filter( term_ids( $row ) ) as $taxonomy => $ids ) {
		change_terms( $post->ID, $taxonomy, $ids );
	}
	add_missing_meta( $post->ID, post_meta( $row, $existing->import_id ) );
	$changes['meta_input'] = array( Field::META_PREFIX . 'status' => $row->field( 'status' ) );

	return wp_update_post( wp_slash( $changes ), true ); // @phpstan-ignore argument.type (wp_slash() keeps the array's shape, but its stub does not say so.)
}
