<?php
/**
 * Adopting posts, and undoing that.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use RuntimeException;
use WP_Upgrader;

use function Flyleaf\Tests\Blog\add_blog;
use function Flyleaf\Tests\Blog\add_post;
use function Flyleaf\Tests\Blog\add_recencio_review;
use function Flyleaf\Tests\Blog\content_rows;

/**
 * Adopting posts, and undoing that.
 */
class Adopting_Test extends Adoption_Test_Case {

	/**
	 * Adopting only adds rows, and Undo takes exactly those away.
	 */
	public function test_it_leaves_the_posts_as_they_are_and_undo_gives_the_same_rows(): void {
		$ids    = add_blog();
		$before = content_rows();

		$this->assertSame( array( 'adopted' ), array_values( array_unique( $this->adopt( $this->scan() ) ) ) );
		$after = content_rows();
		$this->assertEquals( wp_parse_args( 'title=Lorna Doone&author=R. D. Blackmore&rating=4&length=752' ), $this->fields_of( $ids['text'] ) );
		$this->assertSame( array( 'Romance' ), wp_get_post_categories( $ids['text'], array( 'fields' => 'names' ) ) );
		$this->assertSame( str_replace( '"post_type":"rcno_review"', '"post_type":"post"', wp_json_encode( $before['posts'] ) ), wp_json_encode( $after['posts'] ) );
		$this->assertSame( $before['postmeta'], array_slice( $after['postmeta'], 0, count( $before['postmeta'] ) ) );
		$this->assertSame( $before['comments'], $after['comments'] );
		$this->assertSame( array(), $this->scan() );
		$this->assertSame( array( 'adoption-1' => 8 ), array_column( $this->json( 'GET', 'adoptions' ), 'count', 'adoptionId' ) );

		$this->assertSame( array( 'restored' ), array_values( array_unique( $this->undo() ) ) );
		$this->assertSame( $before, content_rows() );
		$this->assertSame( array(), $this->json( 'GET', 'adoptions' ) );
	}

	/**
	 * Pings, newsletters and federation all start from a save, a request, an e-mail or a scheduled event.
	 */
	public function test_nobody_is_told(): void {
		add_blog();
		$events = _get_cron_array();
		$fired  = array();
		foreach ( array( 'save_post', 'edit_post', 'post_updated', 'transition_post_status', 'wp_after_insert_post', 'pre_http_request', 'pre_wp_mail' ) as $hook ) {
			add_filter(
				$hook,
				function ( $value ) use ( &$fired ) {
					$fired[] = current_filter();
					return $value;
				}
			);
		}

		$this->assertCount( 8, $this->adopt( $this->scan() ) );
		$this->assertCount( 8, $this->undo() );
		$this->assertSame( array( array(), $events ), array( $fired, _get_cron_array() ) );
	}

	/**
	 * A field may be filled between the preview and the adoption.
	 */
	public function test_it_fills_only_empty_fields(): void {
		$id   = add_post( 'Review: Emma by Jane Austen', '★★★' );
		$rows = $this->scan();
		update_post_meta( $id, 'flyleaf_book_rating', 5 );

		$this->adopt( $rows );
		$this->assertEquals( wp_parse_args( 'title=Emma&author=Jane Austen&rating=5' ), $this->fields_of( $id ) );
		$this->assertSame( array( $id => 'unchanged' ), $this->adopt( $rows, 'adoption-2' ) );

		$this->undo();
		$this->assertEquals( array( 'rating' => 5 ), $this->fields_of( $id ) );
	}

	/**
	 * Corrections are text, and a bad one fails alone.
	 */
	public function test_corrections(): void {
		$text  = '<b>O\'Neil</b> \\ & "Sons" 100%s';
		$books = array( array( 'author' => $text ), array( 'rating' => 9 ), array( 'colour' => 'red' ), array( 'title' => array( 'x' ) ), array( 'rating' => '' ) );
		$rows  = array_map( fn( $book ) => array( 'postId' => add_post( 'A post' ) ) + compact( 'book' ), $books );
		foreach ( array( 0, 999999, add_post( 'A page', post: array( 'post_type' => 'page' ) ), add_post( 'Gone', post: array( 'post_status' => 'trash' ) ) ) as $id ) {
			$rows[] = array( 'postId' => $id ) + $rows[0];
		}

		$outcomes = $this->json( 'POST', 'adoptions/adoption-1', compact( 'rows' ) );
		$this->assertSame( array( 'adopted', 'failed', 'failed', 'failed', 'unchanged', 'failed', 'failed', 'failed', 'failed' ), array_column( $outcomes, 'result' ) );
		$this->assertCount( 7, array_filter( array_column( $outcomes, 'message' ) ) );
		$this->assertSame( array( 'author' => $text ), $this->fields_of( $rows[0]['postId'] ) );

		$this->undo();
		$this->assertSame( array(), $this->fields_of( $rows[0]['postId'] ) );
	}

	/**
	 * The owner's own categories come first, and may be part of an address.
	 */
	public function test_genres(): void {
		$parent   = wp_insert_term( 'Books', 'category' )['term_id'];
		$existing = wp_insert_term( 'Wit & Satire', 'category', compact( 'parent' ) )['term_id'];
		$add      = fn( array $post = array() ) => add_post( 'Review: Emma by Jane Austen', 'Genre: Wit &amp; Satire', post: $post );
		$bare     = $add();
		$filed    = $add( array( 'post_category' => array( $parent ) ) );
		$locked   = $add( array( 'post_password' => 'secret' ) );
		$this->adopt( $this->scan() );
		$this->assertSame( array( array( $existing ), array( $parent ), array( 1 ) ), array_map( 'wp_get_post_categories', array( $bare, $filed, $locked ) ) );

		wp_update_term( 1, 'category', array( 'name' => 'Reviews' ) );
		$named = $add();
		$this->adopt( $this->scan() );
		$this->assertSame( array( 1, $existing ), wp_get_post_categories( $named ) );

		$this->set_permalinks( '/%category%/%postname%/' );
		$id      = $add();
		$address = get_permalink( $id );
		$this->adopt( array( array( 'genres' => array( 'Romance' ) ) + $this->scan()[ $id ] ) );
		$this->assertSame( array( $address, 'Jane Austen' ), array( get_permalink( $id ), $this->fields_of( $id )['author'] ) );
	}

	/**
	 * Undo is for the adoption's own changes.
	 */
	public function test_undo_keeps_what_was_done_since(): void {
		$id = add_post( 'Review: Emma by Jane Austen', "Genre: Romance\n★★★" );
		$this->adopt( $this->scan() );

		update_post_meta( $id, 'flyleaf_book_rating', 5 );
		update_post_meta( $id, 'flyleaf_book_length', 352 );
		$other = add_post( 'Another', post: array( 'post_category' => array( get_cat_ID( 'Romance' ) ) ) );
		$copy  = add_post( 'A copy', '', array_map( 'current', get_post_meta( $id ) ) );

		$this->assertSame( array( 'restored', 'unchanged' ), array_values( $this->undo() ) );
		$this->assertEquals( wp_parse_args( 'rating=5&length=352' ), $this->fields_of( $id ) );
		$this->assertSame( 'Jane Austen', $this->fields_of( $copy )['author'] );
		$this->assertSame( array( true, false ), array( in_category( 'Romance', $other ), in_category( 'Romance', $id ) ) );
	}

	/**
	 * A value that the owner cleared is not offered again.
	 */
	public function test_an_adopted_post_is_not_offered_again(): void {
		$id = add_post( 'Review: Emma by Jane Austen', '★★★' );
		$this->adopt( array( array( 'book' => array( 'author' => 'Jane Austen' ) ) + $this->scan()[ $id ] ) );

		$this->assertSame( array(), $this->scan() );
	}

	/**
	 * The client tries again while another request is at work.
	 */
	public function test_one_request_at_a_time(): void {
		$id = add_post( 'Review: Emma by Jane Austen' );
		require_once ABSPATH . 'wp-admin/includes/class-wp-upgrader.php';
		WP_Upgrader::create_lock( \Flyleaf\Adopt\Save\LOCK );
		$this->assertSame( array(), $this->adopt( $this->scan() ) );

		WP_Upgrader::release_lock( \Flyleaf\Adopt\Save\LOCK );
		$this->assertSame( array( $id => 'adopted' ), $this->adopt( $this->scan() ) );
	}

	/**
	 * A write that a plugin refuses leaves the post as it was.
	 */
	public function test_a_refused_write(): void {
		$id     = add_recencio_review( 'Romola', array( 'admin_rating' => '4' ), wp_parse_args( 'author=George Eliot&genre=History' ) );
		$before = content_rows();
		add_filter( 'add_post_metadata', fn( $check, $post_id, $key ) => 'flyleaf_book_author' === $key ? false : $check, 10, 3 );

		$this->assertSame( array( $id => 'The changes could not be saved. Try again.' ), $this->adopt( $this->scan() ) );
		$this->assertSame( $before, content_rows() );
	}

	/**
	 * Stops an adoption before each of its writes in turn. The same request, a new scan and Undo each put that right.
	 */
	public function test_a_killed_adoption_loses_and_repeats_nothing(): void {
		$id     = add_recencio_review( 'Romola', array( 'admin_rating' => '4' ), wp_parse_args( 'author=George Eliot&genre=History' ) );
		$before = $this->state_of( $id );
		$rows   = $this->scan();
		$this->adopt( $rows );
		$after = $this->state_of( $id );
		$this->undo();

		$write = 0;
		while ( $this->kill_at( ++$write, fn() => $this->adopt( $rows ) ) ) {
			$again = array( $rows, $this->scan(), array() )[ $write % 3 ];
			if ( $again ) {
				$this->assertSame( array( $id => 'adopted' ), $this->adopt( $again, 1 === $write % 3 ? 'adoption-2' : 'adoption-1' ) );
				$this->assertSame( $after, $this->state_of( $id ), "Killed at write $write" );
			}
			$this->undo( 'adoption-2' );
			$this->undo();
			$this->assertSame( $before, $this->state_of( $id ), "Killed at write $write" );
		}
		$this->assertGreaterThan( 5, $write );
	}

	/**
	 * The same for Undo.
	 */
	public function test_a_killed_undo_can_be_run_again(): void {
		$id     = add_post( 'Review: Emma by Jane Austen', "Genre: Romance\n★★★" );
		$before = $this->state_of( $id );
		$write  = 0;

		do {
			$this->adopt( $this->scan() );
			$was_killed = $this->kill_at( ++$write, $this->undo( ... ) );
			$this->undo();
			$this->assertSame( $before, $this->state_of( $id ), "Killed at write $write" );
		} while ( $was_killed );
		$this->assertGreaterThan( 5, $write );
	}

	/**
	 * Ends some work just before it writes content for the nth time.
	 *
	 * @param int      $nth  Which write.
	 * @param callable $work The work.
	 * @return bool False if it had fewer writes.
	 */
	private function kill_at( int $nth, callable $work ): bool {
		$kill = function ( string $sql ) use ( &$nth ): string {
			if ( preg_match( '/^\s*(INSERT INTO|UPDATE|DELETE FROM) `?\w+_(posts|postmeta|term_relationships)\b/', $sql ) && 0 === --$nth ) {
				$this->throw_instead( 'Killed' );
			}
			return $sql;
		};

		add_filter( 'query', $kill );
		try {
			$work();
		} catch ( RuntimeException $ending ) {
			$this->assertSame( 'Killed', $ending->getMessage() );
		}
		remove_filter( 'query', $kill );
		$GLOBALS['wp_current_filter'] = array(); // phpcs:ignore WordPress.WP.GlobalVariablesOverride -- As in a new request.
		wp_cache_flush();

		return $nth <= 0;
	}

	/**
	 * All that is stored about a post, without the IDs that a second try would change.
	 *
	 * @param int $id The post.
	 */
	private function state_of( int $id ): array {
		$meta  = array_filter( get_post_meta( $id ), fn( $key ) => ! str_starts_with( $key, '_flyleaf_adoption_' ), ARRAY_FILTER_USE_KEY );
		$terms = wp_get_object_terms( $id, array( 'category', 'flyleaf_author' ) );
		ksort( $meta );

		return array( get_post( $id )->to_array()['post_type'], $meta, count( get_post_meta( $id ) ), array_column( $terms, 'count', 'name' ) );
	}
}
