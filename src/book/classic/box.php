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
use function Flyleaf\Book\fields;
use function Flyleaf\Book\format_rating;
use function Flyleaf\Book\parse_value;
use function Flyleaf\Shared\enqueue_style;
use function Flyleaf\Shared\Text\escape_text;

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

	enqueue_style( 'book/classic/box.css' );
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
 * Prints a control for each field.
 *
 * @param array<string, string> $rejected Text to show in place of the stored value, by field name.
 */
function print_box( int $post_id, array $rejected ): void {
	echo '<div class="flyleaf-book-box">';
	foreach ( fields() as $name => $field ) {
		// Read the raw meta: get_field() would hide an invalid value that needs correcting.
		$stored = get_post_meta( $post_id, $field->meta_key(), true );
		print_field( $field, $rejected[ $name ] ?? ( is_scalar( $stored ) ? (string) $stored : '' ) );
	}
	echo '</div>';
}

/**
 * Prints a field's label, control, and hint or error.
 */
function print_field( Field $field, string $text ): void {
	$id         = control_id( $field );
	$value      = parse_value( $field->name, $text );
	$is_invalid = is_wp_error( $value );
	$note       = match ( true ) {
		/* translators: %s: a sentence that says what is wrong with a value. */
		$is_invalid             => sprintf( __( '%s This is not saved until you fix it.', 'flyleaf' ), describe_valid_value( $field->type ) ),
		'date' === $field->type => trim( describe_valid_value( 'date' ) . " $field->help" ),
		default                 => $field->help,
	};
	$attributes = sprintf( 'id="%s" name="%s"', esc_attr( $id ), esc_attr( INPUT_NAME . "[$field->name]" ) )
		. ( '' === $note ? '' : sprintf( ' aria-describedby="%s-note"', esc_attr( $id ) ) )
		. ( $is_invalid ? ' aria-invalid="true"' : '' );

	printf( '<div class="flyleaf-book-box__field is-type-%s"><label for="%s">%s</label>', esc_attr( $field->type ), esc_attr( $id ), esc_html( $field->label ) );
	// phpcs:ignore WordPress.Security.EscapeOutput -- Both escape their parts.
	echo 'rating' === $field->type ? rating_select( $attributes, $is_invalid ? $text : (string) $value ) : text_input( $attributes, $field, $text );
	if ( '' !== $note ) {
		printf( '<p id="%s-note" class="description">%s</p>', esc_attr( $id ), esc_html( $note ) );
	}
	echo '</div>';
}

/**
 * The HTML id of a field's control.
 */
function control_id( Field $field ): string {
	return "flyleaf-book-field-$field->name";
}

/**
 * A text input. A date or number input would block the whole form, or send nothing, when its text is invalid.
 *
 * @param string $attributes Escaped attributes.
 */
function text_input( string $attributes, Field $field, string $text ): string {
	$mode = match ( $field->type ) {
		'integer', 'pages', 'image' => 'numeric',
		'url'              => 'url',
		default            => 'text',
	};

	// esc_attr() would turn a typed `&amp;` into `&` when the form is saved.
	return sprintf( '<input type="text" %s inputmode="%s" autocomplete="off" value="%s">', $attributes, $mode, escape_text( $text ) );
}

/**
 * A select of the ratings.
 *
 * @param string $attributes Escaped attributes.
 * @param string $selected   The selected value. An invalid one is added as an option.
 */
function rating_select( string $attributes, string $selected ): string {
	$labels = array( '' => __( 'Not rated', 'flyleaf' ) );
	foreach ( range( 0.25, 5, 0.25 ) as $rating ) {
		/* translators: %s: A rating, such as 4.5. */
		$labels[ (string) $rating ] = sprintf( __( '%s out of 5', 'flyleaf' ), format_rating( $rating ) );
	}

	$options = '';
	foreach ( $labels + array( $selected => $selected ) as $value => $label ) {
		$options .= sprintf( '<option value="%s"%s>%s</option>', escape_text( (string) $value ), selected( $value, $selected, false ), escape_text( $label ) );
	}

	return "<select $attributes>$options</select>";
}
