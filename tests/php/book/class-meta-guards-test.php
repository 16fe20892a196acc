<?php
/**
 * Every way of writing a book field is checked.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use RuntimeException;
use wp_xmlrpc_server;

/**
 * Writes by row id, the Custom Fields box, XML-RPC and second rows.
 */
class Meta_Guards_Test extends Test_Case {

	private const RATING = 'flyleaf_book_rating';
	private const ISBN   = 'flyleaf_book_isbn';

	/**
	 * A post with a rating of 4.
	 *
	 * @var int
	 */
	private int $id;

	/**
	 * The rating's row.
	 *
	 * @var int
	 */
	private int $row;

	/**
	 * Creates the post.
	 */
	protected function setUp(): void {
		require_once ABSPATH . 'wp-admin/includes/admin.php';
		$this->log_in_as( 'editor' );
		$this->id  = $this->create_post();
		$this->row = add_post_meta( $this->id, self::RATING, 4 );
	}

	/**
	 * The same three outcomes as update_post_meta().
	 */
	public function test_a_write_by_id_is_refused_normalised_or_deletes(): void {
		foreach ( array( '4,5', array( 4 ), 6 ) as $value ) {
			$this->assertFalse( update_metadata_by_mid( 'post', $this->row, $value ) );
		}
		$this->assert_rows( array( '4' ) );

		$this->assertTrue( update_metadata_by_mid( 'post', $this->row, ' 4.50 ' ) );
		$this->assert_rows( array( '4.5' ) );

		$this->assertTrue( update_metadata_by_mid( 'post', $this->row, '0' ) );
		$this->assert_rows( array() );
	}

	/**
	 * The new key decides which check applies.
	 */
	public function test_a_row_renamed_to_a_field_is_checked(): void {
		$row = add_post_meta( $this->id, 'note', 'Any text' );
		$this->assertTrue( update_metadata_by_mid( 'post', $row, '4,5' ) );

		$this->assertFalse( update_metadata_by_mid( 'post', $row, '4,5', self::ISBN ) );
		$this->assertFalse( update_metadata_by_mid( 'post', $row, '3', self::RATING ) );
		$this->assert_rows( array( '4,5' ), 'note' );
		$this->assert_rows( array( '4' ) );

		$this->assertTrue( update_metadata_by_mid( 'post', $row, '0-14-143951-3', self::ISBN ) );
		$this->assert_rows( array( '9780141439518' ), self::ISBN );
	}

	/**
	 * Search must not go on finding the old value.
	 */
	public function test_a_field_renamed_to_another_key_leaves_the_search_index(): void {
		$row   = add_post_meta( $this->id, 'flyleaf_book_author', 'Zola' );
		$found = fn() => $this->titles( $this->render_page( '/?instant-search=zola' ) );
		$this->assertSame( array( 'A post' ), $found() );

		$this->assertTrue( update_metadata_by_mid( 'post', $row, 'Zola', 'note' ) );
		$this->assertSame( array(), $found() );
	}

	/**
	 * On MySQL these keys name the rating's row.
	 */
	public function test_another_spelling_of_a_key_is_refused(): void {
		foreach ( array( 'Flyleaf_Book_Rating', self::RATING . ' ' ) as $key ) {
			$this->assertFalse( update_post_meta( $this->id, $key, '4,5' ) );
			$this->assertFalse( add_post_meta( $this->id, $key, '3' ) );
			$this->assertFalse( update_metadata_by_mid( 'post', $this->row, '4,5', $key ) );
		}
		$this->assert_rows( array( '4' ) );
	}

	/**
	 * Importing a file twice must neither double a field nor undo the owner's change.
	 */
	public function test_a_field_gets_no_second_row(): void {
		$this->assertFalse( add_post_meta( $this->id, self::RATING, '3' ) );
		$this->assertFalse( add_post_meta( $this->id, self::RATING, '' ) );
		$this->assertFalse( add_post_meta( $this->id, self::RATING, '4', true ) );
		$this->assertSame( $this->row, add_post_meta( $this->id, self::RATING, '4.0' ) );
		$this->assert_rows( array( '4' ) );
	}

	/**
	 * Cloning plugins add each row in turn, and 1.0 let a field have two.
	 */
	public function test_a_clone_gets_the_value_that_its_original_shows(): void {
		remove_all_filters( 'add_post_metadata' );
		add_post_meta( $this->id, self::RATING, '2' );
		add_filter( 'add_post_metadata', 'Flyleaf\Book\Storage\guard_meta_add', 10, 5 );
		$this->assert_rows( array( '4', '2' ) );

		$clone = $this->create_post();
		foreach ( get_post_meta( $this->id, self::RATING ) as $value ) {
			add_post_meta( $clone, self::RATING, $value );
		}
		$this->assertSame( array( '4' ), get_post_meta( $clone, self::RATING ) );
	}

	/**
	 * An empty value respects the value that it is meant to replace.
	 */
	public function test_clearing_another_value_clears_nothing(): void {
		update_post_meta( $this->id, self::RATING, '', '3' );
		$this->assert_rows( array( '4' ) );
		update_post_meta( $this->id, self::RATING, '', '4' );
		$this->assert_rows( array() );
	}

	/**
	 * The Custom Fields box, sent with the post's form, and `meta_input`.
	 */
	public function test_saving_a_post_stores_no_invalid_value(): void {
		$_POST = array(
			'post_ID'      => $this->id,
			'post_title'   => 'Saved',
			'meta'         => $this->rating_row( '4,5' ),
			'metakeyinput' => self::ISBN,
			'metavalue'    => '123',
		);
		edit_post();
		wp_update_post(
			array(
				'ID'         => $this->id,
				'meta_input' => array( self::RATING => '4,5' ),
			)
		);

		$this->assertSame( 'Saved', get_the_title( $this->id ) );
		$this->assert_rows( array( '4' ) );
		$this->assert_rows( array(), self::ISBN );
	}

	/**
	 * The box's own buttons.
	 */
	public function test_the_custom_fields_box_says_why_a_value_is_refused(): void {
		$add = fn( $key, $value ) => $this->ajax(
			array(
				'metakeyinput' => $key,
				'metavalue'    => $value,
			)
		);

		$this->assertStringContainsString( 'in quarter steps', $this->ajax( array( 'meta' => $this->rating_row( '4,5' ) ) ) );
		$this->assertStringContainsString( 'Enter an ISBN', $add( self::ISBN, '123' ) );
		$this->assertStringContainsString( 'is a book field', $add( self::RATING, '3' ) );
		$this->assertSame( 'Please provide a custom field value.', $add( self::ISBN, '' ) );
		$this->assert_rows( array( '4' ) );
		$this->assert_rows( array(), self::ISBN );
	}

	/**
	 * Apps send `custom_fields` with and without a row's id.
	 */
	public function test_xml_rpc_is_checked(): void {
		require_once ABSPATH . WPINC . '/class-IXR.php';
		require_once ABSPATH . WPINC . '/class-wp-xmlrpc-server.php';
		$send = fn( array $field ) => ( new wp_xmlrpc_server() )->set_custom_fields( $this->id, array( $field ) );

		$send( array( 'id' => $this->row ) + $this->rating_row( '4,5' )[ $this->row ] );
		$send( $this->rating_row( '3' )[ $this->row ] );
		$this->assert_rows( array( '4' ) );

		$send( array( 'id' => $this->row ) + $this->rating_row( '4.5' )[ $this->row ] );
		$this->assert_rows( array( '4.5' ) );
	}

	/**
	 * The rating's row as the Custom Fields box sends it.
	 *
	 * @param string $value Its value.
	 */
	private function rating_row( string $value ): array {
		return array(
			$this->row => array(
				'key'   => self::RATING,
				'value' => $value,
			),
		);
	}

	/**
	 * Sends the box's Ajax request, and gives the message that it ends with.
	 *
	 * @param array $form Its fields.
	 */
	private function ajax( array $form ): string {
		require_once ABSPATH . 'wp-admin/includes/ajax-actions.php';
		add_action( 'wp_ajax_add-meta', 'wp_ajax_add_meta', 1 );
		$_POST    = $form + array( 'post_id' => $this->id );
		$_REQUEST = array( '_ajax_nonce-add-meta' => wp_create_nonce( 'add-meta' ) );
		// An accepted value would print its row and end the process.
		add_action( 'updated_post_meta', fn() => $this->throw_instead( 'Stored' ) );
		add_action( 'added_post_meta', fn() => $this->throw_instead( 'Stored' ) );

		try {
			do_action( 'wp_ajax_add-meta' ); // phpcs:ignore WordPress.NamingConventions -- Core's hook.
		} catch ( RuntimeException $end ) {
			return $end->getMessage();
		}
		return '';
	}

	/**
	 * Checks the post's rows for a key.
	 *
	 * @param string[] $values Their values.
	 * @param string   $key    The key.
	 */
	private function assert_rows( array $values, string $key = self::RATING ): void {
		$this->assertSame( $values, get_post_meta( $this->id, $key ) );
	}
}
