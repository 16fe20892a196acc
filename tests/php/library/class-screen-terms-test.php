<?php
/**
 * Tests of the Library's genres and shelves.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use RuntimeException;
use WP_REST_Response;

use function Flyleaf\Library\Terms\term_for_old_name;
use function Flyleaf\Shared\Text\plain_text;

use const Flyleaf\Library\Terms\MOVES_PER_REQUEST;

/**
 * Listing them, setting them, and sorting shelves into genres.
 */
final class Screen_Terms_Test extends Test_Case {

	/**
	 * Logs in as an editor.
	 */
	protected function setUp(): void {
		$this->log_in_as( 'editor' );
	}

	/**
	 * Creates a review on some shelves.
	 *
	 * @param string $shelves Their names, with commas.
	 * @param array  $post    As for create_post().
	 */
	private function shelved( string $shelves, array $post = array() ): int {
		return $this->create_review( array( 'rating' => 4 ), $post + array( 'tags_input' => $shelves ) );
	}

	/**
	 * The names of a post's genres, and then of its shelves.
	 *
	 * @param int $id The post.
	 */
	private function terms_of( int $id ): array {
		return array_map( fn( string $taxonomy ) => array_map( plain_text( ... ), wp_get_object_terms( $id, $taxonomy, array( 'fields' => 'names' ) ) ), array( 'category', 'post_tag' ) );
	}

	/**
	 * Changes a review's terms.
	 *
	 * @param int   $id      The review.
	 * @param array $changes The request. It is for genres unless it says otherwise.
	 */
	private function set( int $id, array $changes ): int {
		return $this->rest( 'POST', "/flyleaf/v1/reviews/$id/terms", $changes + array( 'taxonomy' => 'category' ) )->get_status();
	}

	/**
	 * Renames a shelf, or makes it a genre.
	 *
	 * @param string $slug     The shelf.
	 * @param string $name     Its new name.
	 * @param bool   $is_genre Whether it becomes a genre.
	 */
	private function sort( string $slug, string $name, bool $is_genre = true ): WP_REST_Response {
		return $this->rest(
			'POST',
			'/flyleaf/v1/shelves/' . get_term_by( 'slug', $slug, 'post_tag' )->term_id,
			array(
				'name'    => $name,
				'isGenre' => $is_genre,
			)
		);
	}

	/**
	 * Where a URL redirects to, if anywhere.
	 *
	 * @param string $url A path.
	 */
	private function redirect_of( string $url ): ?string {
		$this->go_to( $url );
		try {
			\Flyleaf\Library\Terms\redirect_moved_shelf();
		} catch ( RuntimeException $redirect ) {
			return str_replace( array( 'Redirected to ', home_url() ), '', $redirect->getMessage() );
		}

		return null;
	}

	/**
	 * Counts are of the user's reviews, drafts included.
	 */
	public function test_counts(): void {
		$counts = fn( string $taxonomy ) => array_column( $this->rest( 'GET', '/flyleaf/v1/terms' )->get_data()[ $taxonomy ], 'count', 'name' );
		$this->shelved( 'sea,Arts & crafts' );
		$this->shelved( 'sea', array( 'post_status' => 'draft' ) );
		$this->shelved( 'sea,gone', array( 'post_status' => 'trash' ) );
		$this->create_post( array( 'tags_input' => 'sea,news' ) );
		wp_insert_term( 'Verse', 'category' );

		$this->assertSame(
			array(
				'Arts & crafts' => 1,
				'sea'           => 2,
			),
			$counts( 'post_tag' )
		);
		$this->assertSame(
			array(
				'Uncategorized' => 2,
				'Verse'         => 0,
			),
			$counts( 'category' )
		);

		$this->log_in_as( 'author' );
		$this->shelved( 'sea' );
		$this->assertSame( array( 'sea' => 1 ), $counts( 'post_tag' ) );
	}

	/**
	 * A genre replaces "Uncategorized", which returns when the last genre goes. The post itself is not saved.
	 */
	public function test_setting(): void {
		$id     = $this->shelved(
			'owned',
			array(
				'post_status'  => 'draft',
				'post_content' => '<script>1</script>',
			)
		);
		$before = get_post( $id );
		$saves  = did_action( 'edit_post' );

		$this->set( $id, array( 'addNames' => array( 'C', 'C++' ) ) );
		$this->set( $id, array( 'addNames' => array( 'c++' ) ) );
		$this->assertSame( array( array( 'C', 'C++' ), array( 'owned' ) ), $this->terms_of( $id ) );
		$this->assertSame( $saves + 1, did_action( 'edit_post' ) );

		$text = '<b>O\'Hara</b> \\ "&amp;", 1984';
		$this->set( $id, array( 'remove' => wp_get_post_categories( $id ) ) );
		$this->set(
			$id,
			array(
				'taxonomy' => 'post_tag',
				'addNames' => array( $text ),
				'remove'   => wp_get_post_tags(
					$id,
					array( 'fields' => 'ids' )
				),
			)
		);
		$this->assertSame( array( array( 'Uncategorized' ), array( $text ) ), $this->terms_of( $id ) );
		$this->assertEquals( $before, get_post( $id ) );
	}

	/**
	 * A default category that the owner has named is one of their own.
	 */
	public function test_a_named_default_category_stays(): void {
		wp_update_term( (int) get_option( 'default_category' ), 'category', array( 'name' => 'Reviews' ) );
		$id = $this->shelved( 'fantasy' );

		$this->sort( 'fantasy', 'Fantasy' );
		$this->assertSame( array( array( 'Fantasy', 'Reviews' ), array() ), $this->terms_of( $id ) );
	}

	/**
	 * Bad input changes nothing.
	 */
	public function test_bad_input(): void {
		$id    = $this->shelved( 'sea' );
		$shelf = get_term_by( 'slug', 'sea', 'post_tag' )->term_id;

		$this->assertSame( 404, $this->set( $id, array( 'add' => array( $shelf ) ) ) );
		$this->assertSame( 400, $this->set( $id, array( 'taxonomy' => 'flyleaf_author' ) ) );
		$this->assertSame( 404, $this->rest( 'POST', '/flyleaf/v1/shelves/999999', array( 'name' => 'Sea' ) )->get_status() );
		foreach ( array( '', " \n", "\u{a0}", str_repeat( 'x', 101 ) ) as $name ) {
			$this->assertSame( 400, $this->set( $id, array( 'addNames' => array( $name ) ) ) );
			$this->assertSame( 400, $this->sort( 'sea', $name )->get_status() );
			$this->assertSame( 400, $this->sort( 'sea', $name, false )->get_status() );
		}
		$this->assertSame( array( array( 'Uncategorized' ), array( 'sea' ) ), $this->terms_of( $id ) );
	}

	/**
	 * The rules are those of the post editor, and sorting needs an editor.
	 */
	public function test_permissions(): void {
		$others = $this->shelved( 'sea' );
		$verse  = wp_insert_term( 'Verse', 'category' )['term_id'];
		$this->assertSame( 403, $this->set( $this->create_post( array( 'post_type' => 'page' ) ), array( 'add' => array( $verse ) ) ) );

		$this->log_in_as( 'author' );
		$own = $this->shelved( 'sea' );
		$this->assertSame( 403, $this->set( $others, array( 'add' => array( $verse ) ) ) );
		$this->assertSame( 403, $this->set( $own, array( 'addNames' => array( 'Prose' ) ) ) );
		$this->assertSame( 200, $this->set( $own, array( 'add' => array( $verse ) ) ) );
		$this->assertSame(
			200,
			$this->set(
				$own,
				array(
					'taxonomy' => 'post_tag',
					'addNames' => array( 'new' ),
				)
			)
		);
		$this->assertSame( 403, $this->sort( 'sea', 'Verse' )->get_status() );

		$this->log_in_as( 'subscriber' );
		$this->assertSame( 403, $this->rest( 'GET', '/flyleaf/v1/terms' )->get_status() );
	}

	/**
	 * A large shelf takes several requests, and is deleted only after the last.
	 */
	public function test_shelf_becomes_a_genre(): void {
		$ids     = array_map( fn() => $this->shelved( 'fantasy,owned' ), range( 1, MOVES_PER_REQUEST ) );
		$trashed = $this->shelved( 'fantasy', array( 'post_status' => 'trash' ) );

		$this->assertSame(
			array(
				'moved'     => $ids,
				'remaining' => 1,
				'isDone'    => false,
			),
			$this->sort( 'fantasy', 'Fantasy' )->get_data()
		);
		$this->assertSame(
			array(
				'moved'     => array( $trashed ),
				'remaining' => 0,
				'isDone'    => true,
			),
			$this->sort( 'fantasy', 'Fantasy' )->get_data()
		);

		$this->assertSame( array( array( 'Fantasy' ), array( 'owned' ) ), $this->terms_of( $ids[0] ) );
		$this->assertSame( MOVES_PER_REQUEST, get_term_by( 'slug', 'fantasy', 'category' )->count );
		$this->assertFalse( get_term_by( 'slug', 'fantasy', 'post_tag' ) );
		$this->assertSame( array( 'Fantasy ' . MOVES_PER_REQUEST ), $this->select( $this->render_page( '/tag/owned/?query-category=fantasy' ), '//div[contains(@class, "term-filter")]//a' ) );
	}

	/**
	 * A post that is not a review keeps its tag, and so the tag keeps its page.
	 */
	public function test_other_posts_keep_the_tag(): void {
		$review = $this->shelved( 'history' );
		$essay  = $this->create_post( array( 'tags_input' => 'history' ) );

		$this->sort( 'history', 'History' );
		$this->assertSame( array( array( 'History' ), array() ), $this->terms_of( $review ) );
		$this->assertSame( array( array( 'Uncategorized' ), array( 'history' ) ), $this->terms_of( $essay ) );
		$this->assertNull( $this->redirect_of( '/tag/history/' ) );
	}

	/**
	 * Archives, feeds and filters follow a shelf through a rename, a join and its change to a genre.
	 */
	public function test_old_addresses(): void {
		$id = $this->shelved( 'sci-fi,read-again,詩' );
		$this->shelved( 'sf' );

		$this->sort( 'read-again', 'Read again', false );
		$this->sort( 'sci-fi', 'Science fiction', false );
		$this->sort( 'sf', 'science FICTION', false );
		$this->assertSame( '/tag/sci-fi/', $this->redirect_of( '/tag/sf/' ) );

		$this->sort( 'sci-fi', 'Science fiction' );
		$this->sort( '詩', 'Poetry' );
		$this->assertSame( array( array( 'Poetry', 'Science fiction' ), array( 'Read again' ) ), $this->terms_of( $id ) );

		$redirects = array(
			'/tag/sci-fi/'                         => '/category/science-fiction/',
			'/tag/sf/page/3/?instant-search=a%26'  => '/category/science-fiction/?instant-search=a%26',
			'/?tag=sf'                             => '/category/science-fiction/',
			'/tag/sf/feed/'                        => '/category/science-fiction/feed/',
			'/tag/sf/feed/atom/'                   => '/category/science-fiction/feed/atom/',
			'/tag/%E8%A9%A9/'                      => '/category/poetry/',
			'/?query-post_tag=sf,sci-fi'           => '/?query-category=science-fiction',
			'/?query-7-post_tag=sf&query-7-page=2' => '/?query-7-page=2&query-7-category=science-fiction',
			'/?query-post_tag=sf,read-again'       => null,
			'/?query-post_tag[]=sf'                => null,
			'/?query-post_tag='                    => null,
			'/tag/read-again/'                     => null,
			'/tag/never/'                          => null,
		);
		foreach ( $redirects as $from => $to ) {
			$this->assertSame( $to, $this->redirect_of( $from ), $from );
		}

		$this->shelved( 'sf' );
		$this->assertNull( $this->redirect_of( '/tag/sf/' ) );
	}

	/**
	 * The name that a shelf has in an export still leads to what the owner made of it.
	 */
	public function test_old_names(): void {
		$this->shelved( 'sf,sci-fi,read-again' );
		$this->sort( 'read-again', 'Read again', false );
		$this->sort( 'sf', 'sci-fi', false );
		$this->sort( 'sci-fi', 'Science fiction' );

		$this->assertSame(
			array( 'Read again', 'Science fiction', 'Science fiction', null, null ),
			array_map( fn( string $name ) => term_for_old_name( $name )?->name, array( 'read-again', 'sf', 'sci-fi', 'other', '' ) )
		);
	}
}
