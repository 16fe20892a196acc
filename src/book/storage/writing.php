<?php
/**
 * Writes fields, and makes sure that the database keeps them as they were given.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Storage;

use Flyleaf\Book\Field;
use Flyleaf\Shared\Database_Error;
use WP_Error;
use WP_Post;

use function Flyleaf\Book\featured_image_for;
use function Flyleaf\Shared\check_queries;
use function Flyleaf\Shared\unstorable_characters;

/**
 * A field's row as text, even if it is invalid, or '' if there is none.
 */
function stored_text( int $post_id, string $name ): string {
	$stored = get_post_meta( $post_id, Field::META_PREFIX . $name, true );

	return is_scalar( $stored ) ? (string) $stored : '';
}

/**
 * Stores a valid value, or clears the field.
 *
 * @param int $post_id A post or an autosave.
 * @throws Database_Error If the database fails.
 */
function write_field( int $post_id, string $name, string|int|float|null $value ): void {
	$key = Field::META_PREFIX . $name;

	// Given an autosave, update_post_meta() would write to the published post instead.
	check_queries( fn() => update_metadata( 'post', $post_id, $key, wp_slash( (string) $value ) ) );
}

/**
 * Stores a writer's valid values. Next, a save calls finish_status_change(), and an autosave stay_a_review().
 *
 * @param WP_Post                              $post   The post as it was before this save.
 * @param array<string, string|int|float|null> $values By field name.
 * @throws Database_Error If the database fails.
 */
function write_fields( WP_Post $post, array $values ): void {
	if ( array_key_exists( 'status', $values ) ) {
		begin_status_change( $post, (string) $values['status'] );
	}
	foreach ( $values as $name => $value ) {
		write_field( $post->ID, $name, $value );
	}
}

/**
 * Passes on what a parser returned, unless the table would turn some of it into "?" or refuse it.
 *
 * @throws Database_Error If the database fails.
 */
function check_storable( string|int|float|WP_Error|null $value ): string|int|float|WP_Error|null {
	$characters = is_string( $value ) ? unstorable_characters( $value, 'meta_value' ) : array();
	if ( ! $characters ) {
		return $value;
	}

	return new WP_Error(
		'flyleaf_unstorable_field',
		sprintf(
			/* translators: %s: Some characters. */
			__( 'Your site’s database has an old character set, which cannot store these characters: %s. Replace them, or ask your host to convert the database to utf8mb4.', 'flyleaf' ),
			implode( ' ', $characters )
		)
	);
}

/**
 * Runs a step of one of core's saves, which must go on if the database fails. WordPress has logged the failure.
 *
 * @param callable(): mixed $step It must leave the fields right if it stops early.
 * @return WP_Error|null Why it stopped, if it did.
 */
function try_step( callable $step ): ?WP_Error {
	try {
		$step();
	} catch ( Database_Error $error ) {
		return $error->to_wp_error();
	}

	return null;
}

/**
 * Makes a cover that was saved from the cover link follow a new link. WordPress keeps no revisions of a featured image.
 */
function follow_cover_link( mixed $meta_id, mixed $post_id, mixed $key, mixed $link ): void {
	if ( Field::META_PREFIX . 'cover_url' !== $key || 'post' !== get_post_type( (int) $post_id ) ) {
		return;
	}

	try_step(
		function () use ( $post_id, $link ): void {
			$current = (int) get_post_meta( (int) $post_id, '_thumbnail_id', true );
			$wanted  = featured_image_for( (int) $post_id, $current, (string) $link );
			if ( $wanted !== $current ) {
				$wanted ? set_post_thumbnail( (int) $post_id, $wanted ) : delete_post_thumbnail( (int) $post_id );
			}
		}
	);
}
