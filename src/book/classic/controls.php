<?php
/**
 * The Book box's control for each type of field.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Classic;

use Flyleaf\Book\Field;

use function Flyleaf\Book\format_rating;
use function Flyleaf\Book\status_labels;
use function Flyleaf\Shared\Text\escape_text;

/**
 * A field's control.
 *
 * @param string $attributes Escaped attributes.
 * @param string $text       What it holds, which may be invalid.
 */
function control( string $attributes, Field $field, string $text ): string {
	return match ( $field->type ) {
		'rating' => rating_select( $attributes, $text ),
		'status' => select_control( $attributes, status_labels(), $text ),
		'image'  => text_input( $attributes, $field, $text ) . image_picker( $field, (int) $text ),
		default  => text_input( $attributes, $field, $text ),
	};
}

/**
 * A value as it is typed. It is not translated, because it must parse again. Mirrors editor/input-text.ts.
 */
function input_text( string $type, string $value ): string {
	if ( 'duration' === $type ) {
		$hours   = intdiv( (int) $value, 60 );
		$minutes = (int) $value % 60;

		return trim( ( $hours ? "{$hours}h" : '' ) . ( $minutes ? " {$minutes}m" : '' ) );
	}

	return 'dates' === $type ? str_replace( ',', ', ', $value ) : $value;
}

/**
 * A preview and buttons, which admin/index.ts shows in place of the input for the image's ID.
 */
function image_picker( Field $field, int $attachment_id ): string {
	$url = $attachment_id && current_user_can( 'read_post', $attachment_id ) ? wp_get_attachment_image_url( $attachment_id, 'medium' ) : false;

	return sprintf(
		'<div class="flyleaf-book-box__picker" role="group" aria-label="%s" hidden><img alt="%s" %s>'
			. '<button type="button" class="button" aria-haspopup="dialog" %s>%s</button>'
			. '<button type="button" class="button-link" %s>%s</button></div>',
		esc_attr( $field->label ),
		esc_attr__( 'The chosen image', 'flyleaf' ),
		$url ? sprintf( 'src="%s"', esc_url( $url ) ) : 'hidden',
		current_user_can( 'upload_files' ) ? '' : 'disabled',
		esc_html__( 'Choose an image', 'flyleaf' ),
		$attachment_id ? '' : 'hidden',
		esc_html__( 'Remove', 'flyleaf' )
	);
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
 * @param string $selected   The selected value.
 */
function rating_select( string $attributes, string $selected ): string {
	$labels = array( '' => __( 'Not rated', 'flyleaf' ) );
	foreach ( range( 0.25, 5, 0.25 ) as $rating ) {
		/* translators: %s: A rating, such as 4.5. */
		$labels[ (string) $rating ] = sprintf( __( '%s out of 5', 'flyleaf' ), format_rating( $rating ) );
	}

	return select_control( $attributes, $labels, $selected );
}

/**
 * A select.
 *
 * @param string   $attributes Escaped attributes.
 * @param string[] $labels     By value.
 * @param string   $selected   The selected value. An invalid one is added as an option.
 */
function select_control( string $attributes, array $labels, string $selected ): string {
	$options = '';
	foreach ( $labels + array( $selected => $selected ) as $value => $label ) {
		$options .= sprintf( '<option value="%s"%s>%s</option>', escape_text( (string) $value ), selected( $value, $selected, false ), escape_text( $label ) );
	}

	return "<select $attributes>$options</select>";
}
