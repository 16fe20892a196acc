<?php
/**
 * Clones of imported reviews.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

require_once __DIR__ . '/class-import-case.php';

/**
 * A clone has the import's meta, and is no part of the import.
 */
final class Import_Clones_Test extends Import_Case {

	/**
	 * The imported review.
	 *
	 * @var int
	 */
	private int $original;

	/**
	 * Imports it.
	 */
	protected function setUp(): void {
		$this->log_in_as( 'editor' );
		$this->original = $this->import_emma( self::FIRST )['postId'];
	}

	/**
	 * Imports one row, and gives its outcome.
	 *
	 * @param string $import_id The import.
	 */
	private function import_emma( string $import_id ): array {
		return $this->import( array( $this->row( array( 'title' => 'Emma' ), array( 'sourceId' => '7' ) ) ), 'publish', $import_id )[0];
	}

	/**
	 * Makes a post with all of the original's meta, past every hook.
	 *
	 * @param array $post What differs from a review of another book.
	 */
	private function copy( array $post ): int {
		global $wpdb;

		$id = $this->create_post( $post + array( 'post_title' => 'Persuasion' ) );
		// phpcs:ignore WordPress.DB.DirectDatabaseQuery -- As some plugins do.
		$wpdb->query( $wpdb->prepare( "INSERT INTO $wpdb->postmeta ( post_id, meta_key, meta_value ) SELECT %d, meta_key, meta_value FROM $wpdb->postmeta WHERE post_id = %d", $id, $this->original ) );
		clean_post_cache( $id );

		return $id;
	}

	/**
	 * Two clones: one with its own GUID, and one with the original's.
	 */
	private function clones(): array {
		return array( $this->copy( array() ), $this->copy( array( 'guid' => get_post( $this->original )->guid ) ) );
	}

	/**
	 * The count of each earlier import.
	 */
	private function counts(): array {
		return array_column( $this->rest( 'GET', '/flyleaf/v1/imports' )->get_data(), 'count' );
	}

	/**
	 * Undoes the import, and gives the ids that it trashed.
	 */
	private function undo(): array {
		return $this->rest( 'DELETE', '/flyleaf/v1/imports/' . self::FIRST )->get_data()['trashed'];
	}

	/**
	 * Also while the original is in the trash.
	 */
	public function test_a_clone_is_not_counted_undone_or_matched(): void {
		$clones = $this->clones();

		$this->assertSame( array( 1 ), $this->counts() );
		$this->assertSame( array( $this->original ), $this->undo() );
		$this->assertSame( array( array(), array() ), array( $this->counts(), $this->undo() ) );
		$this->assertSame( array( 'publish', 'publish' ), array_map( 'get_post_status', $clones ) );
		$this->assertSame( 'created', $this->import_emma( self::SECOND )['result'] );
	}

	/**
	 * Nor when the original is gone for good.
	 */
	public function test_a_clone_does_not_replace_a_deleted_original(): void {
		$this->clones();
		wp_delete_post( $this->original, true );

		$this->assertSame( array( array(), array() ), array( $this->counts(), $this->undo() ) );
		$this->assertSame( 'created', $this->import_emma( self::SECOND )['result'] );
	}

	/**
	 * The WordPress importer keeps a post's GUID and meta, and may give it a higher id than its clone.
	 */
	public function test_a_moved_post_from_1_0_is_still_the_imported_one(): void {
		$this->copy( array() );
		$moved = $this->copy( array( 'guid' => 'urn:flyleaf:' . substr( md5( 'goodreads:7' ), 0, 12 ) . ':' . wp_generate_uuid4() ) );
		delete_post_meta( $moved, '_flyleaf_import_hashes' );
		wp_delete_post( $this->original, true );

		$this->assertSame( $moved, $this->import_emma( self::SECOND )['postId'] );
		$this->assertSame( array( $moved ), $this->undo() );
	}
}
