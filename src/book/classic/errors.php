<?php
/**
 * Stores the Book box's invalid input across the redirect after a save, and shows its errors.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Classic;

use Flyleaf\Book\Field;

use function Flyleaf\Book\describe_valid_value;
use function Flyleaf\Book\fields;

/**
 * The transient for the current user and a post.
 */
function transient_name( int $post_id ): string {
	return sprintf( 'flyleaf_rejected_%d_%d', $post_id, get_current_user_id() );
}

/**
 * Stores the input that a save rejected, replacing that of any earlier save.
 *
 * @param array<string, string> $rejected Text by field name.
 */
function store_rejected_input( int $post_id, array $rejected ): void {
	if ( $rejected ) {
		// The database refuses bytes that are not UTF-8.
		set_transient( transient_name( $post_id ), array_map( 'rawurlencode', $rejected ), HOUR_IN_SECONDS );
	} else {
		delete_transient( transient_name( $post_id ) );
	}
}

/**
 * Returns the input that the last save rejected, and deletes it.
 *
 * @return array<string, string> Text by field name.
 */
function consume_rejected_input( int $post_id ): array {
	$rejected = get_transient( transient_name( $post_id ) );
	if ( ! is_array( $rejected ) ) {
		return array();
	}
	delete_transient( transient_name( $post_id ) );

	return array_map( 'rawurldecode', array_intersect_key( $rejected, fields() ) );
}

/**
 * Lists the rejected fields at the top of the screen, each with a link to its control.
 *
 * @param array<string, string> $rejected Text by field name.
 */
function print_error_notice( array $rejected ): void {
	$items = array_map(
		fn( Field $field ) => sprintf(
			'<li><a href="#%s">%s</a><br>%s</li>',
			esc_attr( control_id( $field ) ),
			esc_html( $field->label ),
			esc_html( describe_valid_value( $field->type ) )
		),
		array_intersect_key( fields(), $rejected )
	);

	wp_admin_notice(
		sprintf( '<p><strong>%s</strong></p><ul>%s</ul>', esc_html__( 'Book details that are not saved', 'flyleaf' ), implode( '', $items ) ),
		array(
			'type'           => 'error',
			'id'             => 'flyleaf-book-errors',
			'paragraph_wrap' => false,
			'attributes'     => array( 'role' => 'alert' ),
		)
	);
}
