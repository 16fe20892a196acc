<?php
/**
 * Restoring a revision loses no book fields.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use function Flyleaf\Book\fields;
use function Flyleaf\Book\get_field;
use function Flyleaf\Book\Storage\register_meta;

/**
 * Both ways of restoring: the revisions screen, and the block editor's own.
 */
class Revisions_Test extends Test_Case {

	/**
	 * Restoring needs a user.
	 */
	protected function setUp(): void {
		require_once ABSPATH . 'wp-admin/includes/admin.php';
		$this->log_in_as( 'editor' );
	}

	/**
	 * The ways of restoring.
	 *
	 * @return array<string, string[]>
	 */
	public static function editors(): array {
		return array(
			'revisions screen' => array( 'screen' ),
			'block editor'     => array( 'rest' ),
		);
	}

	/**
	 * The text goes back and the fields stay.
	 *
	 * @dataProvider editors
	 * @param string $editor How to restore.
	 */
	public function test_a_revision_from_before_the_fields_keeps_them( string $editor ): void {
		$id       = $this->create_post( array( 'post_content' => 'Old' ) );
		$revision = _wp_put_post_revision( $id );
		$this->edit( $id, array( 'rating' => 4 ) );

		$this->restore( $editor, $revision );
		$this->assertSame( 'Old', get_post( $id )->post_content );
		$this->assertSame( array( 'rating' => 4.0 ), $this->book( $id ) );
	}

	/**
	 * Under another theme the fields are not registered, so a revision has none of them.
	 *
	 * @dataProvider editors
	 * @param string $editor How to restore.
	 */
	public function test_a_revision_from_another_theme_keeps_them( string $editor ): void {
		$id = $this->create_review( array( 'rating' => 4 ) );
		remove_all_actions( '_wp_put_post_revision' );

		$this->restore( $editor, _wp_put_post_revision( $id ) );
		$this->assertSame( array( 'rating' => 4.0 ), $this->book( $id ) );
	}

	/**
	 * A field that was empty is emptied again, and one that did not exist yet is kept.
	 *
	 * @dataProvider editors
	 * @param string $editor How to restore.
	 */
	public function test_a_field_that_a_plugin_added_later_is_kept( string $editor ): void {
		$id       = $this->create_review( array( 'rating' => 2 ) );
		$before   = _wp_put_post_revision( $id );
		$from_1_0 = _wp_put_post_revision( $id );
		delete_metadata( 'post', $from_1_0, '_flyleaf_defined_fields' );

		add_filter( 'flyleaf_book_fields', fn( $fields ) => $fields + array( 'translator' => array() ) );
		register_meta();
		$after = _wp_put_post_revision( $id );
		$old   = array( 'rating' => 2.0 );
		$added = array( 'translator' => 'Garnett' );
		$later = array(
			'rating' => 5,
			'author' => 'Tolstoy',
		);

		foreach ( array( $before, $from_1_0, $after ) as $revision ) {
			$this->edit( $id, $later + $added );
			$this->restore( $editor, $revision );
			$this->assertSame( $revision === $after ? $old : $old + $added, $this->book( $id ) );
		}
	}

	/**
	 * Keeping the fields once changes nothing else: not other meta, and not the next revision.
	 */
	public function test_other_meta_and_later_revisions_are_as_usual(): void {
		$id       = $this->create_post();
		$revision = _wp_put_post_revision( $id );
		update_post_meta( $id, 'footnotes', '[]' );
		$this->edit( $id, array( 'rating' => 4 ) );

		wp_restore_post_revision( $revision );
		$this->assertSame( array(), get_post_meta( $id, 'footnotes' ) );
		$this->assertSame( array( 'rating' => 4.0 ), $this->book( _wp_put_post_revision( $id ) ) );
	}

	/**
	 * The classic editor's autosave sends only text, and core reuses the last autosave.
	 */
	public function test_an_autosave_does_not_bring_back_older_fields(): void {
		$id       = $this->create_review( array( 'rating' => 2 ) );
		$autosave = fn( string $text ) => wp_create_post_autosave(
			array(
				'post_ID'    => $id,
				'post_type'  => 'post',
				'post_title' => $text,
				'content'    => $text,
				'excerpt'    => '',
			)
		);
		$autosave( 'First' );
		$this->edit( $id, array( 'rating' => 5 ) );

		wp_restore_post_revision( $autosave( 'Second' ) );
		$this->assertSame( 'Second', get_post( $id )->post_content );
		$this->assertSame( array( 'rating' => 5.0 ), $this->book( $id ) );
	}

	/**
	 * A revision that 1.0 saved knows nothing of the fields that came later.
	 */
	public function test_a_revision_from_1_0_keeps_the_later_fields(): void {
		$id       = $this->create_review( array( 'rating' => 3 ), array( 'post_content' => 'Old' ) );
		$revision = _wp_put_post_revision( $id );
		delete_metadata( 'post', $revision, '_flyleaf_defined_fields' );
		$this->edit(
			$id,
			array(
				'year'   => 1900,
				'status' => 'reading',
			)
		);

		wp_restore_post_revision( $revision );
		$this->assertSame( array( 'rating', 'status' ), array_keys( $this->book( $id ) ) );
	}

	/**
	 * Changes a post's text and some fields.
	 *
	 * @param int   $id   The post.
	 * @param array $book Values by field name.
	 */
	private function edit( int $id, array $book ): void {
		$this->create_review(
			$book,
			array(
				'ID'           => $id,
				'post_content' => 'New',
			)
		);
	}

	/**
	 * Restores a revision.
	 *
	 * @param string $editor   How.
	 * @param int    $revision The revision.
	 */
	private function restore( string $editor, int $revision ): void {
		if ( 'screen' === $editor ) {
			wp_restore_post_revision( $revision );
			return;
		}

		$route = 'wp/v2/posts/' . wp_get_post_parent_id( $revision );
		$data  = $this->rest( 'GET', "$route/revisions/$revision", array( 'context' => 'edit' ) )->get_data();
		$edits = array(
			'content' => $data['content']['raw'],
			'meta'    => $data['meta'],
		);
		$this->assertSame( 200, $this->rest( 'POST', $route, $edits )->get_status() );
	}

	/**
	 * The fields that have a value.
	 *
	 * @param int $id A post or a revision.
	 */
	private function book( int $id ): array {
		return array_filter( array_map( fn( $field ) => get_field( $id, $field->name ), fields() ) );
	}
}
