<?php
/**
 * The title and author that a Book block saves for other themes.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use function Flyleaf\Shared\restart_job;
use function Flyleaf\Shared\work_after_request;

/**
 * A post's stored content names a review only while that review is public.
 */
final class Book_Copies_Test extends Test_Case {

	private const NAME = array(
		'title'  => 'Kelp &amp; [Foam]',
		'author' => 'Zebulon',
	);

	/**
	 * Creates the review.
	 *
	 * @param array<string, string> $post Its values.
	 */
	private function review( array $post = array() ): int {
		$post['post_title'] = self::NAME['title'];

		return $this->create_review( array( 'author' => self::NAME['author'] ), $post );
	}

	/**
	 * A list as the editor saves it. The other blocks have what a careless rewrite would change.
	 */
	private function content( int $review, bool $has_copy ): string {
		$card  = '<!-- wp:post-featured-image {"className":"is-style-book-cover"} /-->';
		$other = '<!-- wp:flyleaf/book {"book":{"title":"Kim"}} --><div class="wp-block-flyleaf-book">'
			. "<p><cite>Kim</cite></p><div hidden>$card</div></div><!-- /wp:flyleaf/book -->";
		$words = '<!-- wp:paragraph {"style":{}} --><p>C:\new $1</p><!-- /wp:paragraph -->';
		$name  = $has_copy ? '<p><cite>Kelp &amp; &#91;Foam]</cite> – Zebulon</p>' : '';

		return $other . get_comment_delimited_block_content(
			'flyleaf/book',
			array( 'postId' => $review ) + ( $has_copy ? array( 'book' => self::NAME ) : array() ),
			"<div class=\"wp-block-flyleaf-book\">$other$name<div hidden>$card</div>$words</div>"
		);
	}

	/**
	 * Stores content as it is, as an earlier release did.
	 */
	private function store( string $content, string $type = 'post' ): int {
		global $wpdb;

		$id = $this->create_post( array( 'post_type' => $type ) );
		// phpcs:ignore WordPress.DB
		$wpdb->update( $wpdb->posts, array( 'post_content' => $content ), array( 'ID' => $id ) );
		clean_post_cache( $id );

		return $id;
	}

	/**
	 * Runs the Book block's callbacks on a hook. Core's own would end the test's request.
	 */
	private function run_hook( string $hook ): void {
		foreach ( array_merge( ...$GLOBALS['wp_filter'][ $hook ]->callbacks ) as $name => $callback ) {
			if ( str_starts_with( (string) $name, 'Flyleaf\Book\Book_Block\\' ) ) {
				$callback['function']();
			}
		}
	}

	/**
	 * A post's stored content.
	 */
	private function stored( int $id ): string {
		return get_post( $id )->post_content;
	}

	/**
	 * A tab that was opened earlier, or a restored revision, may still send the copy.
	 */
	public function test_saving_leaves_out_a_review_that_is_not_public() {
		$this->log_in_as( 'administrator' );
		$save = function ( int $review ): string {
			$post = array( 'content' => $this->content( $review, true ) );

			return $this->stored( $this->rest( 'POST', '/wp/v2/posts', $post )->get_data()['id'] );
		};

		$hidden = array(
			array( 'post_status' => 'private' ),
			array( 'post_status' => 'draft' ),
			array( 'post_password' => 'pw' ),
		);
		foreach ( array_map( $this->review( ... ), $hidden ) as $review ) {
			$this->assertSame( $this->content( $review, false ), $save( $review ) );
		}

		// A list from another site has nothing but the copy to say which book it meant.
		foreach ( array( $this->review(), 999999 ) as $review ) {
			$this->assertSame( $this->content( $review, true ), $save( $review ) );
		}
	}

	/**
	 * The copy goes and returns with the review, in any kind of post, and nothing else changes.
	 */
	public function test_the_copy_follows_the_review() {
		$review = $this->review();
		$lists  = array_map(
			fn( $type ) => $this->store( $this->content( $review, true ), $type ),
			array( 'post', 'page', 'wp_block' )
		);
		work_after_request();
		$saves = did_action( 'post_updated' );

		$steps = array(
			array( 'post_status', 'private', false ),
			array( 'post_status', 'publish', true ),
			array( 'post_password', 'pw', false ),
			array( 'post_password', '', true ),
			array( 'post_status', 'trash', false ),
		);
		foreach ( $steps as list( $key, $value, $has_copy ) ) {
			wp_update_post( array( 'ID' => $review ) + array( $key => $value ) );
			$this->run_hook( 'shutdown' );
			foreach ( $lists as $list ) {
				$this->assertSame( $this->content( $review, $has_copy ), $this->stored( $list ), "$key: $value" );
			}
		}
		$this->assertSame( $saves + count( $steps ), did_action( 'post_updated' ) );
	}

	/**
	 * A scheduled review is published without a save.
	 */
	public function test_a_scheduled_review_is_named_once_it_is_published() {
		$review = $this->review( array( 'post_status' => 'draft' ) );
		$list   = $this->store( $this->content( $review, false ) );
		work_after_request();

		wp_publish_post( $review );
		$this->run_hook( 'shutdown' );
		$this->assertSame( $this->content( $review, true ), $this->stored( $list ) );
	}

	/**
	 * An administrator sees a members-only review, and another theme's visitors must not.
	 */
	public function test_no_copy_is_made_of_a_members_only_review() {
		$review = $this->review();
		$list   = $this->store( $this->content( $review, false ) );
		$this->log_in_as( 'administrator' );
		add_filter( 'flyleaf_can_see_fields', fn() => is_user_logged_in() );

		$this->run_hook( 'switch_theme' );
		$this->assertSame( $this->content( $review, false ), $this->stored( $list ) );
		$this->assertTrue( is_user_logged_in() );
	}

	/**
	 * What 1.1 saved is cleaned by the first request. A failure is tried again, and a success is not.
	 */
	public function test_earlier_copies_are_removed_once() {
		$review = $this->review( array( 'post_status' => 'private' ) );
		$list   = $this->store( $this->content( $review, true ) );
		restart_job( 'flyleaf_sync_book_copies' );

		$break = fn( $sql ) => str_contains( $sql, 'SET post_content' ) ? '' : $sql;
		add_filter( 'query', $break );
		work_after_request();
		remove_filter( 'query', $break );
		$this->assertSame( $this->content( $review, true ), $this->stored( $list ) );

		work_after_request();
		$this->assertSame( $this->content( $review, false ), $this->stored( $list ) );

		wp_update_post( array( 'ID' => $review ) + array( 'post_title' => 'Kelp' ) );
		$this->review();
		$this->assertSame( array(), $this->statements_of( work_after_request( ... ) ) );
	}
}
