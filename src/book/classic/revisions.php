<?php
/**
 * Book fields on the revisions screen.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Classic;

use WP_Post;

use function Flyleaf\Book\field_for_meta_key;
use function Flyleaf\Book\fields;
use function Flyleaf\Book\is_review;
use function Flyleaf\Book\status_labels;

/**
 * Has core compare each field. That also makes it offer an autosave in which only fields differ, which it would delete.
 *
 * @param mixed $labels By property of a post, which may be a meta key.
 * @return array<mixed>
 */
function add_revision_fields( mixed $labels ): array {
	$labels = (array) $labels;
	foreach ( fields() as $field ) {
		$labels[ $field->meta_key() ] = esc_html( $field->label );
		add_filter( "_wp_post_revision_field_{$field->meta_key()}", __NAMESPACE__ . '\revision_text', 10, 3 );
	}

	return $labels;
}

/**
 * A field of a revision, as plain text.
 *
 * @param mixed $stored Its meta.
 */
function revision_text( mixed $stored, string $meta_key, WP_Post $revision ): string {
	$field = field_for_meta_key( $meta_key );
	$text  = $field && is_review( $revision->ID ) ? stored_input( $revision->ID, $field )['text'] : '';

	return match ( '' === $text ? null : $field?->type ) {
		'status' => status_labels()[ $text ] ?? $text,
		'image'  => image_name( (int) $text ),
		default  => $text,
	};
}

/**
 * An image's file name, or its ID if it is gone or hidden.
 */
function image_name( int $attachment_id ): string {
	$file = current_user_can( 'read_post', $attachment_id ) ? get_attached_file( $attachment_id ) : false;

	return $file ? wp_basename( $file ) : (string) $attachment_id;
}
