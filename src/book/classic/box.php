<?php
/**
 * The Book box: the book fields in the classic editor.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Classic;

use Flyleaf\Book\Field;
use WP_Post;

use function Flyleaf\Book\describe_valid_value;
use function Flyleaf\Book\field_sections;
use function Flyleaf\Book\fields;
use function Flyleaf\Book\get_field;
use function Flyleaf\Book\is_audiobook;
use function Flyleaf\Book\is_page_count;
use function Flyleaf\Book\parse_value;
use function Flyleaf\Shared\enqueue_script;
use function Flyleaf\Shared\enqueue_style;

const BOX_ID     = 'flyleaf-book';
const INPUT_NAME = 'flyleaf_book';

/**
 * Adds the box, and a notice if the last save rejected a field.
 */
function add_box( WP_Post $post ): void {
	if ( get_current_screen()?->is_block_editor() ) {
		return;
	}

	$rejected = consume_rejected_input( $post->ID );
	if ( $rejected ) {
		add_action( 'admin_notices', fn() => print_error_notice( $rejected ) );
		add_filter( 'postbox_classes_post_' . BOX_ID, fn( $classes ) => array_diff( (array) $classes, array( 'closed' ) ) );
	}

	add_action( 'post_submitbox_misc_actions', fn() => print_mark_as_read( $post ) );
	enqueue_style( 'book/classic/box.css' );
	enqueue_script( 'book/classic/admin' );
	add_meta_box(
		BOX_ID,
		esc_html__( 'Book', 'flyleaf' ),
		fn() => print_box( $post->ID, $rejected ),
		'post',
		'normal',
		'high',
		// Stops plugins from falling back to the classic editor because of this box.
		array( '__back_compat_meta_box' => true )
	);
}

/**
 * Prints a control for each field, the rarer ones folded away.
 *
 * @param array<string, string> $rejected Text to show in place of the stored value, by field name.
 */
function print_box( int $post_id, array $rejected ): void {
	$is_audiobook = is_audiobook( (string) get_field( $post_id, 'format' ), (bool) get_field( $post_id, 'duration' ) );

	echo '<div class="flyleaf-book-box">';
	foreach ( field_sections() as $section ) {
		$texts = array();
		foreach ( $section['fields'] as $name ) {
			// Read the raw meta: get_field() would hide an invalid value that needs correcting.
			$stored         = get_post_meta( $post_id, Field::META_PREFIX . $name, true );
			$texts[ $name ] = $rejected[ $name ] ?? ( is_scalar( $stored ) ? (string) $stored : '' );
		}

		$is_folded = '' !== $section['label'];
		if ( $is_folded ) {
			$has_error = array_filter( array_map( parse_value( ... ), $section['fields'], $texts ), 'is_wp_error' );
			$is_open   = $has_error || ( $is_audiobook && 'audiobook' === $section['name'] );
			printf( '<details%s><summary>%s</summary>', esc_attr( $is_open ? ' open' : '' ), esc_html( $section['label'] ) );
		}
		echo '<div class="flyleaf-book-box__fields">';
		foreach ( $texts as $name => $text ) {
			print_field( $post_id, fields()[ $name ], $text );
		}
		echo $is_folded ? '</div></details>' : '</div>';
	}
	echo '</div>';
}

/**
 * Prints a field's label, control, and hint or error.
 */
function print_field( int $post_id, Field $field, string $text ): void {
	$id         = control_id( $field );
	$value      = parse_value( $field->name, $text );
	$is_invalid = is_wp_error( $value );
	$is_hours   = 'length' === $field->name && is_int( $value ) && ! is_page_count( $value, (string) get_field( $post_id, 'format' ) );
	$note       = match ( true ) {
		/* translators: %s: a sentence that says what is wrong with a value. */
		$is_invalid             => sprintf( __( '%s This is not saved until you fix it.', 'flyleaf' ), describe_valid_value( $field->type ) ),
		$is_hours               => __( 'Not shown or counted as pages: for an audiobook, a number below 100 is usually hours or discs.', 'flyleaf' ),
		'date' === $field->type => trim( describe_valid_value( 'date' ) . " $field->help" ),
		default                 => $field->help,
	};
	$attributes = sprintf( 'id="%s" name="%s"', esc_attr( $id ), esc_attr( INPUT_NAME . "[$field->name]" ) )
		. ( '' === $note ? '' : sprintf( ' aria-describedby="%s-note"', esc_attr( $id ) ) )
		. ( $is_invalid ? ' aria-invalid="true"' : '' );

	printf( '<div class="flyleaf-book-box__field is-type-%s"><label for="%s">%s</label>', esc_attr( $field->type ), esc_attr( $id ), esc_html( $field->label ) );
	// phpcs:ignore WordPress.Security.EscapeOutput -- It escapes its parts.
	echo control( $attributes, $field, $is_invalid ? $text : input_text( $field->type, (string) $value ) );
	if ( '' !== $note ) {
		printf( '<p id="%s-note" class="description">%s</p>', esc_attr( $id ), esc_html( $note ) );
	}
	if ( 'finished' === $field->name ) {
		print_keep_as_earlier_read( $post_id );
	}
	echo '</div>';
}

/**
 * The HTML id of a field's control.
 */
function control_id( Field $field ): string {
	return "flyleaf-book-field-$field->name";
}
