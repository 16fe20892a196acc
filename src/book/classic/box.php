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
use function Flyleaf\Book\is_unread;
use function Flyleaf\Book\parse_value;
use function Flyleaf\Book\Storage\stored_text;
use function Flyleaf\Shared\enqueue_script;
use function Flyleaf\Shared\enqueue_style;
use function Flyleaf\Shared\Text\escape_text;

use const Flyleaf\Book\READ;

const BOX_ID     = 'flyleaf-book';
const INPUT_NAME = 'flyleaf_book';

/**
 * The name of the hidden inputs that hold each control's first text, so that a save writes only what was changed.
 */
const ORIGINAL_NAME = 'flyleaf_book_original';

/**
 * The name of the checkbox that marks a book as read.
 */
const MARK_AS_READ = 'flyleaf_mark_as_read';

const PUBLISHED_STATUSES = array( 'publish', 'future', 'private' );

/**
 * Adds the box, and a notice if the last save rejected a field.
 */
function add_box( WP_Post $post ): void {
	if ( get_current_screen()?->is_block_editor() ) {
		return;
	}

	$rejected = rejected_input( $post->ID );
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
 * @param array<string, array{text: string, error: string}> $rejected Shown in place of the stored values.
 */
function print_box( int $post_id, array $rejected ): void {
	$is_audiobook = is_audiobook( (string) get_field( $post_id, 'format' ), (bool) get_field( $post_id, 'duration' ) );
	$is_reread    = get_field( $post_id, 'earlier_reads' ) && is_unread( $post_id );

	echo '<div class="flyleaf-book-box">';
	foreach ( field_sections() as $section ) {
		$inputs = array();
		foreach ( $section['fields'] as $name ) {
			$inputs[ $name ] = $rejected[ $name ] ?? stored_input( $post_id, fields()[ $name ] );
		}

		$is_folded = '' !== $section['label'];
		if ( $is_folded ) {
			$is_open = array_filter( array_column( $inputs, 'error' ) )
				|| ( $is_audiobook && 'audiobook' === $section['name'] )
				|| ( $is_reread && isset( $inputs['earlier_reads'] ) );
			printf( '<details%s><summary>%s</summary>', esc_attr( $is_open ? ' open' : '' ), esc_html( $section['label'] ) );
		}
		echo '<div class="flyleaf-book-box__fields">';
		foreach ( $inputs as $name => $input ) {
			print_field( $post_id, fields()[ $name ], $input['text'], $input['error'] );
		}
		echo $is_folded ? '</div></details>' : '</div>';
	}
	echo '</div>';
}

/**
 * A stored value as its control holds it. An invalid one is given as it is, to be corrected.
 *
 * @return array{text: string, error: string}
 */
function stored_input( int $post_id, Field $field ): array {
	$text  = stored_text( $post_id, $field->name );
	$value = parse_value( $field->name, $text ) ?? ( 'status' === $field->type ? READ : '' );

	return array(
		'text'  => is_wp_error( $value ) ? $text : input_text( $field->type, (string) $value ),
		'error' => is_wp_error( $value ) ? describe_valid_value( $field->type ) : '',
	);
}

/**
 * Prints a field's label, control, and hint or error.
 */
function print_field( int $post_id, Field $field, string $text, string $error ): void {
	$id         = control_id( $field );
	$is_invalid = '' !== $error;
	$pages      = 'length' === $field->name ? (int) $text : 0;
	$is_hours   = $pages && ! is_page_count( $pages, (string) get_field( $post_id, 'format' ) );
	$note       = match ( true ) {
		/* translators: %s: a sentence that says what is wrong with a value. */
		$is_invalid             => sprintf( __( '%s This is not saved until you fix it.', 'flyleaf' ), $error ),
		$is_hours               => __( 'Not shown or counted as pages: for an audiobook, a number below 100 is usually hours or discs.', 'flyleaf' ),
		'date' === $field->type => trim( describe_valid_value( 'date' ) . " $field->help" ),
		default                 => $field->help,
	};
	$attributes = sprintf( 'id="%s" name="%s"', esc_attr( $id ), esc_attr( INPUT_NAME . "[$field->name]" ) )
		. ( '' === $note ? '' : sprintf( ' aria-describedby="%s-note"', esc_attr( $id ) ) )
		. ( $is_invalid ? ' aria-invalid="true"' : '' );

	printf(
		'<div class="flyleaf-book-box__field is-type-%s"><label for="%s">%s</label>',
		esc_attr( $field->type ),
		esc_attr( $id ),
		esc_html( $field->label )
	);
	// phpcs:ignore WordPress.Security.EscapeOutput -- It escapes its parts.
	echo control( $attributes, $field, $text );
	if ( '' !== $note ) {
		printf( '<p id="%s-note" class="description">%s</p>', esc_attr( $id ), esc_html( $note ) );
	}
	if ( ! $is_invalid ) {
		$original = ORIGINAL_NAME . "[$field->name]";
		// phpcs:ignore WordPress.Security.EscapeOutput -- escape_text() escapes it.
		printf( '<input type="hidden" name="%s" value="%s">', esc_attr( $original ), escape_text( $text ) );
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
 * Offers, beside the Publish button, to mark an unread book as read, as editor/pre-publish.tsx does.
 */
function print_mark_as_read( WP_Post $post ): void {
	$is_unpublished = ! in_array( $post->post_status, PUBLISHED_STATUSES, true );

	if ( $is_unpublished && is_unread( $post->ID ) && current_user_can( 'publish_post', $post->ID ) ) {
		printf(
			'<p class="misc-pub-section"><label><input type="checkbox" name="%s"> %s</label></p>',
			esc_attr( MARK_AS_READ ),
			esc_html__( 'Mark the book as read when I publish', 'flyleaf' )
		);
	}
}
