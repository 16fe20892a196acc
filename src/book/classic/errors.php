<?php
/**
 * Checks the Book box's input, stores what is rejected across the redirect after a save, and shows its errors.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Classic;

use Flyleaf\Shared\Database_Error;
use WP_Error;

use function Flyleaf\Book\fields;
use function Flyleaf\Book\parse_input;
use function Flyleaf\Book\Storage\check_storable;

/**
 * Parses what was typed into the controls. An error's message is the sentence to show beside its control.
 *
 * @param array<string, string> $input Text by field name.
 * @return array<string, string|int|float|WP_Error|null>
 */
function check_input( array $input ): array {
	$checked = array();
	foreach ( $input as $name => $text ) {
		try {
			$checked[ $name ] = check_storable( parse_input( $name, $text ) );
		} catch ( Database_Error $error ) {
			$checked[ $name ] = $error->to_wp_error();
		}
	}

	return $checked;
}

/**
 * The transient for the current user and a post.
 */
function transient_name( int $post_id ): string {
	return sprintf( 'flyleaf_unsaved_%d_%d', $post_id, get_current_user_id() );
}

/**
 * Stores the input that a save rejected, replacing that of any earlier save.
 *
 * @param array<string, string>   $input  Text by field name.
 * @param array<string, WP_Error> $errors By field name.
 */
function store_rejected_input( int $post_id, array $input, array $errors ): void {
	$rejected = array();
	foreach ( $errors as $name => $error ) {
		// As ASCII, since the text may be what the database cannot store.
		$rejected[ $name ] = array_map( 'rawurlencode', array( $input[ $name ], $error->get_error_message() ) );
	}

	if ( $rejected ) {
		set_transient( transient_name( $post_id ), $rejected, HOUR_IN_SECONDS );
	} else {
		delete_transient( transient_name( $post_id ) );
	}
}

/**
 * Returns the input that the last save rejected.
 *
 * @return array<string, array{text: string, error: string}> By field name.
 */
function rejected_input( int $post_id ): array {
	$rejected = get_transient( transient_name( $post_id ) );
	if ( ! is_array( $rejected ) ) {
		return array();
	}

	return array_map(
		fn( array $encoded ) => array(
			'text'  => rawurldecode( $encoded[0] ),
			'error' => rawurldecode( $encoded[1] ),
		),
		array_intersect_key( $rejected, fields() )
	);
}

/**
 * Leaves out core's "Post updated" after a save that rejected a field. The error notice takes its place.
 *
 * @param mixed $location Where the save redirects to.
 */
function drop_success_message( mixed $location, int $post_id ): mixed {
	$has_errors = (bool) get_transient( transient_name( $post_id ) );

	return $has_errors && is_string( $location ) ? remove_query_arg( 'message', $location ) : $location;
}

/**
 * Adds the fields that an autosave left out to core's "Draft saved at…".
 *
 * @param mixed        $response The heartbeat's response.
 * @param array<mixed> $data     What it sent.
 */
function report_autosave_errors( mixed $response, array $data ): mixed {
	$post_id = absint( $data['wp_autosave']['post_id'] ?? 0 );
	$input   = isset( $response['wp_autosave']['message'] ) ? submitted_input( $post_id ) : array();
	$errors  = array_filter( check_input( $input ), 'is_wp_error' );

	if ( $errors ) {
		$labels = implode( ', ', array_column( array_intersect_key( fields(), $errors ), 'label' ) );
		/* translators: %s: A list of field names. */
		$response['wp_autosave']['message'] .= ' ' . sprintf( __( 'Not saved: %s.', 'flyleaf' ), $labels );
	}

	return $response;
}

/**
 * Lists the rejected fields at the top of the screen, each with a link to its control.
 *
 * @param array<string, array{text: string, error: string}> $rejected By field name.
 */
function print_error_notice( array $rejected ): void {
	$items = '';
	foreach ( array_intersect_key( fields(), $rejected ) as $name => $field ) {
		$items .= sprintf(
			'<li><a href="#%s">%s</a><br>%s</li>',
			esc_attr( control_id( $field ) ),
			esc_html( $field->label ),
			esc_html( $rejected[ $name ]['error'] )
		);
	}

	wp_admin_notice(
		sprintf( '<p><strong>%s</strong></p><ul>%s</ul>', esc_html__( 'The post is saved, but these book details are not', 'flyleaf' ), $items ),
		array(
			'type'           => 'error',
			'id'             => 'flyleaf-book-errors',
			'paragraph_wrap' => false,
			'attributes'     => array( 'role' => 'alert' ),
		)
	);
}
