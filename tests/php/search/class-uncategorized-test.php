<?php
/**
 * "Uncategorized" is no genre, until the owner renames it.
 *
 * @package Flyleaf
 */

namespace Flyleaf\Tests\Search;

use Flyleaf\Tests\Test_Case;

use function Flyleaf\Query\Presets\related_by_genre;

/**
 * "Uncategorized" is no genre, until the owner renames it.
 */
final class Uncategorized_Test extends Test_Case {

	/**
	 * Post IDs by title.
	 *
	 * @var array<string, int>
	 */
	private array $ids;

	/**
	 * Publishes three reviews with no genre, as an import does.
	 */
	protected function setUp(): void {
		$this->ids = $this->shelve( array_fill_keys( array( 'Emma', 'Odes', 'Kim' ), array( 'rating' => 4 ) ) );
		$this->use_template( 'home', $this->loop( 1, array(), '<!-- wp:flyleaf/term-filter {"limit":2} /-->' ) );
	}

	/**
	 * Gives a review some genres, beside the default category.
	 *
	 * @param string $title    The review.
	 * @param string ...$names The genres.
	 */
	private function file( string $title, string ...$names ): void {
		wp_set_object_terms( $this->ids[ $title ], $names, 'category', true );
	}

	/**
	 * The Genre Filter's choices, and its note.
	 *
	 * @param string $url The page.
	 */
	private function offered( string $url = '/' ): array {
		$filter = '//div[contains(@class, "wp-block-flyleaf-term-filter")]';

		return $this->select( $this->render_page( $url ), "$filter//a | $filter//p" );
	}

	/**
	 * What the Categories block lists for Emma, and what the Categories List does.
	 */
	private function listed(): array {
		$terms = new \WP_Block( parse_blocks( '<!-- wp:post-terms {"term":"category"} /-->' )[0], array( 'postId' => $this->ids['Emma'] ) );

		return array_map(
			fn( string $html ) => $this->select( "<div>$html</div>", '//a' ),
			array( $terms->render(), do_blocks( '<!-- wp:categories /-->' ) )
		);
	}

	/**
	 * It is not offered, takes no genre's place, and is not counted among those left out.
	 */
	public function test_filter(): void {
		$this->assertStringNotContainsString( 'wp-block-flyleaf-term-filter"', $this->render_page( '/' ) );
		$this->assertSame( array(), $this->offered() );

		$this->file( 'Emma', 'Fiction', 'Satire' );
		$this->assertSame( array( 'Fiction 1', 'Satire 1' ), $this->offered() );

		foreach ( array( 'Emma', 'Odes' ) as $title ) {
			wp_set_object_terms( $this->ids[ $title ], array( 'Fiction', 'Satire', 'Verse' ), 'category' );
		}
		$this->assertSame( array( 'Fiction 2', 'Satire 2', '1 smaller one is not listed.' ), $this->offered() );
	}

	/**
	 * An address that names it lists its posts, and lets the visitor take it off.
	 */
	public function test_url(): void {
		wp_set_object_terms( $this->ids['Emma'], 'Fiction', 'category' );
		$url = '/?query-1-category=uncategorized';

		$this->assertSame( array( 'Fiction 1', 'Uncategorized 2' ), $this->offered( $url ) );
		$this->assertEqualsCanonicalizing( array( 'Odes', 'Kim' ), $this->titles( $this->render_page( $url ) ) );
		$this->assertCount( 2, $this->titles( $this->render_page( '/category/uncategorized/' ) ) );
	}

	/**
	 * Core's blocks leave it out, and other code still sees it.
	 */
	public function test_blocks(): void {
		$this->assertSame( array( array(), array() ), $this->listed() );

		$this->file( 'Emma', 'Fiction' );
		$this->assertSame( array( array( 'Fiction' ), array( 'Fiction' ) ), $this->listed() );
		$this->assertCount( 2, get_the_category( $this->ids['Emma'] ) );
		$this->assertCount( 2, get_categories() );
	}

	/**
	 * Renamed, it is a genre everywhere, although its slug stays.
	 */
	public function test_renamed(): void {
		$found   = fn( string $text ): int => count( $this->titles( $this->render_page( "/?s=$text" ) ) );
		$related = fn(): int => ( new \WP_Query( related_by_genre( array(), array( 'post_id' => $this->ids['Emma'] ) ) ) )->post_count;
		$this->assertSame( array( 0, 0 ), array( $found( 'uncategorized' ), $related() ) );

		wp_update_term( (int) get_option( 'default_category' ), 'category', array( 'name' => 'Classics' ) );

		$this->assertSame( array( 'Classics 3' ), $this->offered() );
		$this->assertSame( array( array( 'Classics' ), array( 'Classics' ) ), $this->listed() );
		$this->assertSame( array( 3, 2 ), array( $found( 'classics' ), $related() ) );
	}

	/**
	 * With no genre, the sidebar has neither the list nor its heading.
	 */
	public function test_a_sidebar_without_genres(): void {
		add_filter( 'get_terms', fn( $terms ) => array_filter( $terms, fn( $term ) => 'Uncategorized' === ( $term->name ?? '' ) ) );
		$html = do_blocks( '<!-- wp:template-part {"slug":"sidebar"} /-->' );

		$this->assertStringContainsString( 'wp-block-latest-posts', $html );
		$this->assertDoesNotMatchRegularExpression( '/Genres|categor/i', $html );
	}
}
