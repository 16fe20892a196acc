<?php
/**
 * Content for tests.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use RuntimeException;
use WP_Error;

/**
 * Creates posts and users.
 */
trait Content {

	/**
	 * Creates a post, published unless told otherwise.
	 *
	 * @param array<string, mixed> $post Arguments of wp_insert_post(), unslashed.
	 */
	protected function create_post( array $post = array() ): int {
		$post += array(
			'post_title'  => 'A post',
			'post_status' => 'publish',
			'post_author' => max( get_current_user_id(), 1 ),
		);

		// The content is stored as given, whoever is logged in.
		$filtered = has_filter( 'content_save_pre', 'wp_filter_post_kses' );
		kses_remove_filters();
		$id = wp_insert_post( wp_slash( $post ), true );
		if ( $filtered ) {
			kses_init_filters();
		}

		return $this->id_or_throw( $id );
	}

	/**
	 * Creates a post with book fields.
	 *
	 * @param array<string, mixed> $fields Values by field name, such as `author`.
	 * @param array<string, mixed> $post   As for create_post().
	 */
	protected function create_review( array $fields, array $post = array() ): int {
		foreach ( $fields as $name => $value ) {
			$post['meta_input'][ "flyleaf_book_$name" ] = $value;
		}
		return $this->create_post( $post );
	}

	/**
	 * Creates an image's attachment. It has a size but no file.
	 *
	 * @param int $width  In pixels.
	 * @param int $height In pixels.
	 */
	protected function create_image( int $width, int $height ): int {
		$file = wp_unique_id( 'image-' ) . '.png';
		$id   = $this->id_or_throw( wp_insert_attachment( array( 'post_mime_type' => 'image/png' ), $file, 0, true ) );
		wp_update_attachment_metadata( $id, compact( 'width', 'height', 'file' ) );
		return $id;
	}

	/**
	 * When each book was read, as the books table has it.
	 *
	 * @param string $period Keeps only the dates that begin with this, and the books that have one.
	 * @return array<int, string[]> Latest first, by post ID.
	 */
	protected function dates_read( string $period = '' ): array {
		$books = array();
		foreach ( \Flyleaf\Book\Table\book_rows( '', 'book_dates_read IS NOT NULL', array( 'dates_read' ) ) as $rows ) {
			$books += array_map( fn( $row ) => array_values( preg_grep( "/^(?=\d)$period/", explode( ',', $row->dates_read ) ) ), $rows );
		}

		return '' === $period ? $books : array_filter( $books );
	}

	/**
	 * Reads a JSON fixture, which a unit test also runs against the TypeScript.
	 *
	 * @param string $name Its name in tests/fixtures, without the extension.
	 * @return array<mixed>
	 */
	protected function fixture( string $name ): array {
		return json_decode( implode( '', file( dirname( __DIR__, 2 ) . "/fixtures/$name.json" ) ), true, flags: JSON_THROW_ON_ERROR );
	}

	/**
	 * Creates a user and makes it the current one.
	 *
	 * @param string $role A role, such as `editor`.
	 */
	protected function log_in_as( string $role ): int {
		$id = $this->id_or_throw(
			wp_insert_user(
				array(
					'user_login' => wp_unique_id( $role ),
					'user_pass'  => 'password',
					'role'       => $role,
				)
			)
		);
		wp_set_current_user( $id );
		return $id;
	}

	/**
	 * Unwraps the result of an insert.
	 *
	 * @param int|WP_Error $result What WordPress returned.
	 * @throws RuntimeException When the insert failed.
	 */
	private function id_or_throw( int|WP_Error $result ): int {
		if ( is_wp_error( $result ) ) {
			throw new RuntimeException( esc_html( $result->get_error_message() ) );
		}
		return $result;
	}
}
