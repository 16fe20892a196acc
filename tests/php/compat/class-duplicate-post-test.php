<?php
/**
 * Beside Yoast Duplicate Post.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use function Flyleaf\Book\get_field;

// phpcs:disable WordPress.NamingConventions.PrefixAllGlobals.NonPrefixedHooknameFound -- These are the plugin's hooks.

/**
 * A stand-in fires the plugin's hooks, and copies only the meta that exists, as the plugin does.
 */
final class Duplicate_Post_Test extends Test_Case {

	/**
	 * Copies meta from one post to another.
	 *
	 * @param int      $from     The source.
	 * @param int      $to       The target.
	 * @param string[] $excluded Keys to leave out.
	 */
	private function copy_meta( int $from, int $to, array $excluded = array() ): void {
		foreach ( array_diff( get_post_custom_keys( $from ), $excluded ) as $key ) {
			update_post_meta( $to, $key, get_post_meta( $from, $key, true ) );
		}
	}

	/**
	 * A field that was cleared in the copy is cleared in the original, and other meta stays.
	 */
	public function test_republishing_clears_a_field(): void {
		$original = $this->create_review(
			array(
				'author' => 'Jane Austen',
				'rating' => 4,
				'series' => 'Novels',
				'status' => 'reading',
			)
		);
		$copy     = $this->create_post( array( 'post_status' => 'draft' ) );
		$this->copy_meta( $original, $copy );
		update_post_meta( $original, 'views', '12' );
		update_post_meta( $copy, 'flyleaf_book_series', '' );
		update_post_meta( $copy, 'flyleaf_book_status', 'read' );
		update_post_meta( $copy, 'flyleaf_book_rating', 5 );

		do_action( 'duplicate_post_before_republish', get_post( $copy ), get_post( $original ) );
		$this->copy_meta( $copy, $original );

		$this->assertSame( array( 'Jane Austen', 5.0, null, null ), array_map( fn( $name ) => get_field( $original, $name ), array( 'author', 'rating', 'series', 'status' ) ) );
		$this->assertSame( '12', get_post_meta( $original, 'views', true ) );
	}

	/**
	 * A clone gets the book, and not the import's meta.
	 */
	public function test_a_clone_has_no_import_meta(): void {
		$original = $this->create_review( array( 'author' => 'Jane Austen' ) );
		update_post_meta( $original, '_flyleaf_import', 'first-import' );
		update_post_meta( $original, '_flyleaf_import_key', 'goodreads:7' );
		update_post_meta( $original, '_flyleaf_hand_written', '1' );
		update_post_meta( $original, 'views', '12' );
		$clone = $this->create_post();

		$this->copy_meta( $original, $clone, apply_filters( 'duplicate_post_excludelist_filter', array( 'views' ) ) );

		$this->assertSame( array( 'flyleaf_book_author' ), array_values( preg_grep( '/flyleaf_(book|import|hand)|views/', get_post_custom_keys( $clone ) ) ) );
	}
}
