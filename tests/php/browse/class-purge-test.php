<?php
/**
 * Purging the pages that show another post's book.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

/**
 * A cached list follows its books, and no others.
 */
final class Purge_Test extends Test_Case {

	/**
	 * Publishes a post and visits it.
	 *
	 * @param string $content Its blocks.
	 */
	private function visited( $content ) {
		$id = $this->create_post( array( 'post_content' => $content ) );
		$this->render_page( get_permalink( $id ) );

		return $id;
	}

	/**
	 * Makes each change in a request of its own, and checks whether it purges a page.
	 *
	 * @param int                          $page    The page.
	 * @param array<array{bool, callable}> $changes Whether each should.
	 */
	private function assert_purges( $page, $changes ) {
		$purged = array();
		add_action(
			'flyleaf_purge_page',
			function ( $id ) use ( &$purged ) {
				$purged[] = $id;
			}
		);

		foreach ( $changes as $number => list( $should, $change ) ) {
			$purged = array();
			remove_all_actions( 'shutdown' );
			$change();
			do_action( 'shutdown' ); // phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- Core's hook.
			$this->assertSame( $should ? array( $page ) : array(), $purged, "Change $number" );
		}
	}

	/**
	 * A Book block's page.
	 */
	public function test_a_book_block() {
		$id   = $this->create_review( array( 'rating' => 4 ), array( 'post_status' => 'draft' ) );
		$save = fn( $post ) => wp_update_post( array( 'ID' => $id ) + $post );

		$this->assert_purges(
			$this->visited( "<!-- wp:flyleaf/book {\"postId\":$id} /-->" ),
			array(
				array( false, fn() => $this->create_review( array( 'rating' => 2 ) ) ),
				array( true, fn() => wp_publish_post( $id ) ),
				array( true, fn() => update_post_meta( $id, 'flyleaf_book_rating', 5 ) ),
				array( false, fn() => wp_insert_comment( array( 'comment_post_ID' => $id ) ) ),
				array( true, fn() => $save( array( 'post_status' => 'private' ) ) ),
				array( true, fn() => wp_delete_post( $id, true ) ),
			)
		);
	}

	/**
	 * A Reading List's page, even while the list is empty.
	 */
	public function test_a_reading_list() {
		$id   = $this->create_review( array( 'author' => 'A' ), array( 'post_status' => 'draft' ) );
		$save = fn( $post ) => wp_update_post( array( 'ID' => $id ) + $post );

		$this->assert_purges(
			$this->visited( '<!-- wp:flyleaf/reading-list /-->' ),
			array(
				array( false, fn() => $this->create_review( array( 'rating' => 2 ) ) ),
				array( true, fn() => update_post_meta( $id, 'flyleaf_book_status', 'reading' ) ),
				array( true, fn() => update_post_meta( $id, 'flyleaf_book_author', 'B' ) ),
				array( false, fn() => $save( array( 'post_content' => 'Notes so far' ) ) ),
				array( true, fn() => set_post_thumbnail( $id, $this->create_image( 400, 600 ) ) ),
				array( true, fn() => $save( array( 'post_password' => 'pw' ) ) ),
				array( true, fn() => update_post_meta( $id, 'flyleaf_book_status', 'read' ) ),
				array( false, fn() => $save( array( 'post_title' => 'Done' ) ) ),
			)
		);
	}
}
