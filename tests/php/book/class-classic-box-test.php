<?php
/**
 * The Book box of the classic editor.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use function Flyleaf\Book\fields;
use function Flyleaf\Book\get_field;
use function Flyleaf\Book\Storage\register_meta;

/**
 * Draws the box and sends its form through core's own handlers.
 */
class Classic_Box_Test extends Test_Case {

	/**
	 * A published review by Austen, rated 4.
	 *
	 * @var int
	 */
	private int $id;

	/**
	 * Creates the review.
	 */
	protected function setUp(): void {
		require_once ABSPATH . 'wp-admin/includes/admin.php';
		$this->log_in_as( 'author' );
		$this->id = $this->create_review(
			array(
				'author' => 'Austen',
				'rating' => 4,
			)
		);
	}

	/**
	 * Forgets the boxes.
	 */
	protected function tearDown(): void {
		unset( $GLOBALS['wp_meta_boxes'], $GLOBALS['typenow'], $GLOBALS['taxnow'] );
	}

	/**
	 * A plugin's field too, with its text as text.
	 */
	public function test_every_field_has_a_labelled_control_and_is_saved(): void {
		add_filter( 'flyleaf_book_fields', fn( $fields ) => $fields + array( 'translator' => array( 'label' => '<b>Translator' ) ) );
		register_meta();
		$typed = 'O\'Neil \\ "A" &amp; <b>';

		$this->submit(
			array(
				'translator' => $typed,
				'isbn'       => '0-14-143951-3',
				'rating'     => '4.25',
				'author'     => '',
			)
		);
		$html = $this->screen();

		$this->assertEqualsCanonicalizing( array_column( fields(), 'label' ), $this->select( $html, '//label[@for = following-sibling::*/@id]' ) );
		$this->assertSame( array( $typed ), $this->select( $html, '//*[@name="flyleaf_book[translator]"]/@value' ) );
		$this->assertSame( array( '4.25 out of 5', 'Read' ), $this->select( $html, '//option[@selected]' ) );
		$this->assertSame( array(), $this->select( $html, '//*[@aria-invalid or @role="alert"]' ) );
		$this->assertSame( '9780141439518', get_field( $this->id, 'isbn' ) );
		$this->assertSame( array(), get_post_meta( $this->id, 'flyleaf_book_author' ) );
		$this->assertSame( 4.25, get_field( wp_get_latest_revision_id_and_total_count( $this->id )['latest_id'], 'rating' ) );
	}

	/**
	 * Any box would put the block editor in meta-box mode. The Custom Fields box is a second control in either editor.
	 */
	public function test_each_editor_has_one_control_for_a_field(): void {
		$this->assertStringContainsString( 'flyleaf_book[author]', $this->screen() );
		$this->assertTrue( is_protected_meta( 'flyleaf_book_author', 'post' ) );

		$this->assertStringNotContainsString( 'flyleaf', $this->screen( true ) );
		$this->assertEmpty( $GLOBALS['wp_meta_boxes'] ?? null );
	}

	/**
	 * The stored value stays, the rest is saved, and the typed text comes back until the next save.
	 */
	public function test_an_invalid_value_loses_nothing(): void {
		$this->submit(
			array(
				'rating' => '4,5',
				'isbn'   => '"><i>12',
				'author' => 'Eliot',
			),
			array( 'post_title' => 'Saved' )
		);

		$this->assertSame( array( 'Eliot', 4.0 ), $this->author_and_rating( $this->id ) );
		$this->assertSame( 'Saved', get_the_title( $this->id ) );

		$html = $this->screen();
		$this->assertSame( array( '4,5', '"><i>12' ), $this->select( $html, '//*[@aria-invalid]/option[@selected]/@value | //*[@aria-invalid]/@value' ) );
		$this->assertSame(
			array(
				'Enter a rating from 0.25 to 5, in quarter steps. This is not saved until you fix it.',
				'Enter an ISBN of 10 or 13 digits, and check it for typos. This is not saved until you fix it.',
			),
			$this->select( $html, '//*[@id = //*[@aria-invalid]/@aria-describedby]' )
		);
		$this->assertSame( array( 'Edition' ), $this->select( $html, '//details[@open]/summary' ) );
		$this->assertSame( array( 'Rating', 'ISBN' ), $this->select( $html, '//*[@role="alert"]//a[substring(@href, 2) = //*[@aria-invalid]/@id]' ) );
		$this->assertCount( 2, $this->select( $this->screen(), '//*[@aria-invalid]' ), 'After a reload.' );

		$this->submit( array( 'rating' => '4.5' ) );
		$this->assertSame( array(), $this->select( $this->screen(), '//*[@aria-invalid or @role="alert"]' ) );
	}

	/**
	 * As in the block editor.
	 */
	public function test_typed_values_are_read_as_they_were_meant(): void {
		$this->submit( wp_parse_args( 'length=1,006&duration=12h 5m 30s' ) );
		$this->submit( wp_parse_args( 'duration=16&year=0026' ) );

		$this->assertSame( array( 1006, 725, null ), array_map( fn( $name ) => get_field( $this->id, $name ), array( 'length', 'duration', 'year' ) ) );
		$this->assertStringContainsString( 'Is that hours or minutes? Enter 16h or 16m.', $this->screen() );
	}

	/**
	 * The Custom Fields box could store such a value in 1.0.
	 */
	public function test_an_invalid_stored_value_is_shown_for_correction(): void {
		remove_all_filters( 'update_post_metadata' );
		update_post_meta( $this->id, 'flyleaf_book_rating', '4,5' );

		$this->assertSame( array( '4,5' ), $this->select( $this->screen(), '//select[@aria-invalid]/option[@selected]' ) );
	}

	/**
	 * The box's empty control must not clear what was added beside it.
	 */
	public function test_a_field_added_in_the_custom_fields_box_is_kept_or_explained(): void {
		$row  = add_post_meta( $this->id, 'flyleaf_book_series', 'Barset' );
		$form = array(
			'metakeyinput' => 'flyleaf_book_length',
			'metavalue'    => 'many',
		);

		$form['meta'][ $row ] = array(
			'key'   => 'flyleaf_book_series',
			'value' => 'Barset',
		);
		$this->submit( array_fill_keys( array( 'series', 'length' ), '' ), $form );

		$this->assertSame( 'Barset', get_field( $this->id, 'series' ) );
		$this->assertSame( array( 'many' ), $this->select( $this->screen(), '//*[@aria-invalid]/@value' ) );
	}

	/**
	 * A write needs this post's nonce, and the right to edit the post and the field.
	 */
	public function test_a_write_is_authorised(): void {
		$other = $this->create_post();
		$this->submit( array( 'author' => 'Forged' ), array( '_wpnonce' => wp_create_nonce( "update-post_$other" ) ) );
		$this->assertSame( array( 'Austen', 4.0 ), $this->author_and_rating( $this->id ) );

		add_filter( 'auth_post_meta_flyleaf_book_rating_for_post', '__return_false', 20 );
		$this->submit( array_fill_keys( array( 'author', 'rating' ), '1' ) );
		$this->assertSame( array( '1', 4.0 ), $this->author_and_rating( $this->id ) );

		// A plugin may save another post during the request.
		wp_update_post( array( 'ID' => $other ) );
		$this->assertNull( get_field( $other, 'author' ) );

		$this->log_in_as( 'author' );
		$this->fill( array( 'author' => 'Stranger' ) );
		wp_update_post( array( 'ID' => $this->id ) );
		$this->assertSame( '1', get_field( $this->id, 'author' ) );
	}

	/**
	 * Quick Edit, a draft's autosave and the block editor's meta boxes all call edit_post() without the box.
	 */
	public function test_a_form_without_the_box_clears_nothing(): void {
		$this->fill( array(), array( 'post_title' => 'Quick' ) );
		unset( $_POST['flyleaf_book'] ); // phpcs:ignore WordPress.Security.NonceVerification -- It builds a request.
		edit_post();
		bulk_edit_posts(
			array(
				'post'           => array( $this->id ),
				'post_type'      => 'post',
				'_status'        => '-1',
				'comment_status' => 'closed',
			)
		);
		$this->submit( array( 'author' => array( 'Not text' ) ), array( 'post_title' => 'Quick' ) );

		$this->assertSame( array( 'Quick', 'closed' ), array( get_the_title( $this->id ), get_post( $this->id )->comment_status ) );
		$this->assertSame( array( 'Austen', 4.0 ), $this->author_and_rating( $this->id ) );
	}

	/**
	 * Even a second preview whose text is unchanged shows the box's values.
	 */
	public function test_a_preview_shows_the_box_and_leaves_the_published_fields_alone(): void {
		$previews = array(
			array( array( '', '2' ), array( null, 2.0 ) ),
			array( array( 'Eliot', '4,5' ), array( 'Eliot', 4.0 ) ),
		);

		foreach ( $previews as list( $typed, $shown ) ) {
			$this->fill( array_combine( array( 'author', 'rating' ), $typed ), array( 'wp-preview' => 'dopreview' ) );
			do_action( 'admin_action_editpost' ); // phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- Core's hook.

			$this->assertStringContainsString( 'preview_id=', post_preview() );
			$this->assertSame( $shown, $this->author_and_rating( wp_get_post_autosave( $this->id )->ID ) );
			$this->assertSame( array( 'Austen', 4.0 ), $this->author_and_rating( $this->id ) );
		}
	}

	/**
	 * Its section is open, its duration is not bare minutes, and its "pages" are explained.
	 */
	public function test_an_audiobook_shows_its_fields_as_they_are_typed(): void {
		$this->assertSame( array(), $this->select( $this->screen(), '//details[@open]' ) );

		$this->submit(
			array(
				'format'   => 'Audio CD',
				'length'   => '8',
				'duration' => '16:10',
			)
		);
		$html = $this->screen();

		$this->assertSame( 970, get_field( $this->id, 'duration' ) );
		$this->assertSame( array( '16h 10m' ), $this->select( $html, '//details[@open]//*[@name="flyleaf_book[duration]"]/@value' ) );
		$this->assertStringStartsWith( 'Not shown or counted as pages', $this->select( $html, '//*[@id="flyleaf-book-field-length-note"]' )[0] );
	}

	/**
	 * The old date is in the text to be corrected too, or correcting it would erase that date.
	 */
	public function test_a_reread_keeps_the_old_date_beside_invalid_earlier_reads(): void {
		update_post_meta( $this->id, 'flyleaf_book_finished', '2020-02-03' );
		$typed = '//details[@open]//*[@name="flyleaf_book[earlier_reads]"]/@value';

		$this->submit( wp_parse_args( 'status=reading&finished=2020-02-03&earlier_reads=long ago' ) );
		$this->assertSame( array( 'long ago, 2020-02-03' ), $this->select( $this->screen(), $typed ) );
		$this->assertSame( '2020-02-03', get_field( $this->id, 'earlier_reads' ) );
	}

	/**
	 * The error takes the place of "Post updated".
	 */
	public function test_a_save_that_rejects_a_field_is_not_called_a_success(): void {
		$location = fn() => apply_filters( 'redirect_post_location', 'post.php?post=1&message=1', $this->id ); // phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- Core's hook.

		$this->submit( array( 'length' => 'many' ) );
		$this->assertSame( 'post.php?post=1', $location() );
		$this->submit( array( 'length' => '12' ) );
		$this->assertSame( 'post.php?post=1&message=1', $location() );
	}

	/**
	 * A form that was opened before another tab saved writes only what was changed in it.
	 */
	public function test_an_old_form_leaves_newer_fields_alone(): void {
		$original = $this->select( $this->screen(), '//*[@name="flyleaf_book_original[rating]"]/@value' );
		update_post_meta( $this->id, 'flyleaf_book_rating', 2 );

		$this->submit( wp_parse_args( 'author=Eliot&rating=4' ), array( 'flyleaf_book_original' => array( 'rating' => $original[0] ?? '' ) ) );
		$this->assertSame( array( 'Eliot', 2.0 ), $this->author_and_rating( $this->id ) );
	}

	/**
	 * Core would drop the save of a post with no title and no text.
	 */
	public function test_fields_alone_are_saved(): void {
		$this->submit( array( 'author' => 'Eliot' ), array( 'post_title' => '' ) );

		$this->assertSame( 'Eliot', get_field( $this->id, 'author' ) );
	}

	/**
	 * Saving a draft with the box ticked changes nothing.
	 */
	public function test_publishing_can_mark_the_book_as_read(): void {
		$today    = today_in_a_far_zone();
		$this->id = $this->create_review( array( 'status' => 'reading' ), array( 'post_status' => 'draft' ) );
		$book     = array(
			'status'   => 'reading',
			'finished' => '',
		);
		$tick     = array( 'flyleaf_mark_as_read' => 'on' );
		$this->assertCount( 1, $this->select( $this->screen(), '//*[@name="flyleaf_mark_as_read"]' ) );

		$this->submit( $book, $tick + array( 'post_status' => 'draft' ) );
		$this->assertSame( 'reading', get_field( $this->id, 'status' ) );

		$this->submit( $book, $tick + array( 'publish' => 'Publish' ) );
		$this->assertSame( array( null, $today ), array( get_field( $this->id, 'status' ), get_field( $this->id, 'finished' ) ) );
		$this->assertSame( array(), $this->select( $this->screen(), '//*[@name="flyleaf_mark_as_read"]' ) );
	}

	/**
	 * The notices and boxes that the theme adds to the edit screen.
	 *
	 * @param bool $is_block_editor Which editor it is.
	 */
	private function screen( bool $is_block_editor = false ): string {
		unset( $GLOBALS['wp_meta_boxes'] );
		remove_all_actions( 'admin_notices' );
		remove_all_actions( 'post_submitbox_misc_actions' );
		set_current_screen( 'post' );
		get_current_screen()->is_block_editor( $is_block_editor );

		ob_start();
		// phpcs:disable WordPress.NamingConventions.PrefixAllGlobals -- Core's hooks.
		do_action( 'add_meta_boxes_post', get_post( $this->id ) );
		do_action( 'admin_notices' );
		do_action( 'post_submitbox_misc_actions' );
		// phpcs:enable
		do_meta_boxes( 'post', 'normal', get_post( $this->id ) );

		return (string) ob_get_clean();
	}

	/**
	 * Makes the request that the editor's form sends.
	 *
	 * @param array $book Text by field name.
	 * @param array $form The form's other fields.
	 */
	private function fill( array $book, array $form = array() ): void {
		$_POST = wp_slash(
			$form + array(
				'_wpnonce'     => wp_create_nonce( "update-post_$this->id" ),
				'post_ID'      => $this->id,
				'post_type'    => 'post',
				'post_title'   => 'A post',
				'content'      => '',
				'excerpt'      => '',
				'flyleaf_book' => $book,
			)
		);
	}

	/**
	 * Saves the form.
	 *
	 * @param array $book Text by field name.
	 * @param array $form The form's other fields.
	 */
	private function submit( array $book, array $form = array() ): void {
		$this->fill( $book, $form + array( 'comment_status' => get_post( $this->id )->comment_status ) );
		edit_post();
	}

	/**
	 * Two of the stored fields.
	 *
	 * @param int $id A post or a revision.
	 */
	private function author_and_rating( int $id ): array {
		return array( get_field( $id, 'author' ), get_field( $id, 'rating' ) );
	}
}
