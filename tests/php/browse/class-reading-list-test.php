<?php
/**
 * The Reading List block.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

/**
 * It lists drafts too, and gives away nothing else about them.
 */
final class Reading_List_Test extends Test_Case {

	/**
	 * Creates a book that is being read.
	 *
	 * @param string               $title  Its post's title.
	 * @param array<string, mixed> $post   Its post, a draft by default.
	 * @param array<string, mixed> $fields Other fields.
	 */
	private function book( $title, $post = array(), $fields = array() ) {
		return $this->create_review( $fields + array( 'status' => 'reading' ), $post + array( 'post_title' => $title ) + array( 'post_status' => 'draft' ) );
	}

	/**
	 * The titles in a list.
	 *
	 * @param string $attributes The block's attributes.
	 */
	private function listed( $attributes = '{}' ) {
		return $this->select( '<div>' . do_blocks( "<!-- wp:flyleaf/reading-list $attributes /-->" ) . '</div>', '//cite' );
	}

	/**
	 * Everyone sees the same books, newest first.
	 */
	public function test_which_books() {
		$contributor = $this->log_in_as( 'contributor' );
		$author      = $this->log_in_as( 'author' );
		wp_set_current_user( 0 );

		$this->book( 'Published', array( 'post_status' => 'publish' ) + array( 'post_date' => '2020-01-01 00:00:00' ) );
		$this->book( 'Draft', array( 'post_author' => $author ) );
		$this->book( 'Draft' );
		$this->book( 'Next', array(), array( 'status' => 'to-read' ) );
		$this->book( 'Abandoned', array(), array( 'status' => 'did-not-finish' ) );
		$this->book( '', array( 'post_content' => 'No title yet' ) );
		$this->book( 'Unapproved', array( 'post_author' => $contributor ) );
		$this->book( 'Protected draft', array( 'post_password' => 'pw' ) );
		$this->book( 'Protected', array( 'post_password' => 'pw' ) + array( 'post_status' => 'publish' ) );
		array_map( fn( $status ) => $this->book( $status, array( 'post_status' => $status ) ), array( 'private', 'pending', 'trash', 'auto-draft' ) );
		$member = $this->book( 'Members only' );
		add_filter( 'flyleaf_can_see_fields', fn( $can_see, $id ) => $id !== $member, 10, 2 );

		foreach ( array( 0, 1 ) as $user ) {
			wp_set_current_user( $user );
			$this->assertSame( array( 'Draft', 'Published' ), $this->listed() );
			$this->assertSame( array( 'Draft' ), $this->listed( '{"limit":1}' ) );
			$this->assertSame( array( 'Next' ), $this->listed( '{"status":"to-read"}' ) );
			$this->assertSame( array( 'Draft', 'Published' ), $this->listed( '{"status":"did-not-finish","limit":-1}' ) );
		}
	}

	/**
	 * A draft gives its book's title, author, series and cover, and has no link.
	 */
	public function test_what_a_draft_shows() {
		$cover  = $this->create_image( 400, 600 );
		$fields = array(
			'title'           => 'Kelp & <Foam>',
			'author'          => 'Ada Quill',
			'series'          => 'Tides',
			'series_position' => '2',
			'rating'          => 1,
			'source'          => 'Secret',
			'cover_id'        => $cover,
		);
		$id     = $this->book( 'Secret working title', array( 'post_content' => 'Secret' ), $fields );
		update_post_meta( $cover, '_wp_attachment_image_alt', 'Secret' );
		$html = do_blocks( '<!-- wp:flyleaf/reading-list /-->' );

		$this->assertSame( array( 'Kelp & <Foam> Ada Quill Tides #2' ), $this->select( $html, '//li' ) );
		$this->assertSame( array( wp_get_attachment_url( $cover ) ), $this->select( $html, '//img/@src' ) );
		$this->assertDoesNotMatchRegularExpression( '/Secret|<a |stars/', $html );

		wp_publish_post( $id );
		$this->assertSame( array( get_permalink( $id ) ), $this->select( do_blocks( '<!-- wp:flyleaf/reading-list /-->' ), '//a/@href' ) );
	}

	/**
	 * The heading goes with the last book.
	 */
	public function test_the_sidebar_and_the_magazine_home() {
		$has_list = fn( $slug ) => str_contains( do_blocks( "<!-- wp:pattern {\"slug\":\"flyleaf/$slug\"} /-->" ), 'Currently reading' );
		$slugs    = array( 'hidden-sidebar', 'page-magazine-home' );
		$this->go_to( '/' );

		$this->assertSame( array( false, false ), array_map( $has_list, $slugs ) );
		$this->book( 'Kelp' );
		$this->assertSame( array( true, true ), array_map( $has_list, $slugs ) );

		$this->go_to( '/?query-finished=2020' );
		$this->assertFalse( $has_list( 'page-magazine-home' ) );
	}

	/**
	 * A tile has no subtitle, unless the words before it are only the series.
	 */
	public function test_subtitles_are_left_off() {
		$this->book( 'The 2<sup>nd</sup> Tide: A Life at Sea' );
		$this->book( 'Tides: Low Water', array(), array( 'series' => 'Tides' ) );

		$this->assertSame( array( 'Tides: Low Water', 'The 2nd Tide' ), $this->listed() );
	}
}
