<?php
/**
 * The patterns in the inserter, and the binding arguments that they rely on.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use WP_Block_Pattern_Categories_Registry;
use WP_Block_Patterns_Registry;

/**
 * The patterns in the inserter, and the binding arguments that they rely on.
 */
class Patterns_Test extends Test_Case {

	private const SEARCH = 'https://search.worldcat.org/';

	/**
	 * A pattern's markup.
	 *
	 * @param string $slug Its name, without the theme's.
	 */
	private function pattern( string $slug ): string {
		return WP_Block_Patterns_Registry::get_instance()->get_registered( "flyleaf/$slug" )['content'];
	}

	/**
	 * Renders blocks on a post's page.
	 *
	 * @param string $blocks  The blocks.
	 * @param int    $post_id The post.
	 */
	private function render( string $blocks, int $post_id ): string {
		$this->go_to( get_permalink( $post_id ) );
		return do_shortcode( do_blocks( $blocks ) );
	}

	/**
	 * The heading and the link of the call to action.
	 *
	 * @param int $post_id The post.
	 */
	private function offer( int $post_id ): array {
		return $this->select( $this->render( $this->pattern( 'card-get-this-book' ), $post_id ), '//h2 | //a/@href' );
	}

	/**
	 * Each one is in one category of ours, has no dead link or borrowed image, and numbers its loops apart.
	 */
	public function test_the_inserter() {
		$patterns = array_filter(
			WP_Block_Patterns_Registry::get_instance()->get_all_registered(),
			fn( array $pattern ) => str_starts_with( $pattern['name'], 'flyleaf/' ) && ( $pattern['inserter'] ?? true )
		);
		$this->assertGreaterThanOrEqual( 20, count( $patterns ) );

		foreach ( $patterns as $pattern ) {
			$name = $pattern['name'];
			$ours = preg_grep( '/^flyleaf-/', $pattern['categories'] );
			$this->assertNotEmpty( $pattern['description'], $name );
			// Core offers a header or a footer from a category of its own.
			$this->assertCount( 1, array( ...$ours, ...array_intersect( $pattern['categories'], array( 'header', 'footer' ) ) ), $name );
			foreach ( $ours as $category ) {
				$this->assertTrue( WP_Block_Pattern_Categories_Registry::get_instance()->is_registered( $category ), $category );
			}

			$this->assertDoesNotMatchRegularExpression( '/href="#?"|<img/', $pattern['content'], $name );
			preg_match_all( '/"queryId":(\d+)/', $pattern['content'], $ids );
			$this->assertSame( array_unique( $ids[1] ), $ids[1], $name );
		}
	}

	/**
	 * The call to action names the book and its shop, and keeps the title text.
	 */
	public function test_get_this_book() {
		$book = array(
			'title'   => '100%s [gallery] & $1',
			'buy_url' => 'https://example.com/?a=1&b=%20',
		);

		$this->assertSame( array( 'Get “100%s [gallery] & $1”', $book['buy_url'] ), $this->offer( $this->create_review( $book ) ) );
	}

	/**
	 * With no shop it searches for the book; with no book that may be seen, it opens the catalogue.
	 */
	public function test_get_this_book_falls_back() {
		$book    = array( 'author' => 'Émile Zola, A. Translator' );
		$general = array( 'Get this book', self::SEARCH );

		$this->assertSame(
			array( 'Get this book', self::SEARCH . 'search?q=War%20%26%20Peace%3F%20%C3%89mile%20Zola' ),
			$this->offer( $this->create_review( $book, array( 'post_title' => 'War & Peace?' ) ) )
		);
		$this->assertSame( $general, $this->offer( $this->create_post() ) );

		$book['title']   = 'Secret';
		$book['buy_url'] = 'https://example.com/secret';
		$this->assertSame( $general, $this->offer( $this->create_review( $book, array( 'post_password' => 'x' ) ) ) );
	}

	/**
	 * One synced copy shows each review's own book and its own note.
	 */
	public function test_get_this_book_in_a_synced_pattern() {
		$ref  = $this->create_post(
			array(
				'post_type'    => 'wp_block',
				'post_content' => $this->pattern( 'card-get-this-book' ),
			)
		);
		$show = fn( array $attributes, array $book ) => $this->select(
			$this->render( get_comment_delimited_block_content( 'core/block', array( 'ref' => $ref ) + $attributes, '' ), $this->create_review( $book ) ),
			'//h2 | //p | //a/@href'
		);
		$emma = array(
			'title'   => 'Emma',
			'buy_url' => 'https://example.com/emma',
		);

		$this->assertSame(
			array( 'Get “Emma”', 'Look for the annotated edition.', $emma['buy_url'] ),
			$show( array( 'content' => array( 'Note' => array( 'content' => 'Look for the annotated edition.' ) ) ), $emma )
		);
		$this->assertSame(
			array( 'Get “Kim”', 'Buy it from a bookshop you would miss, or borrow it from your library.', self::SEARCH . 'search?q=Kim' ),
			$show( array(), array( 'title' => 'Kim' ) )
		);
	}

	/**
	 * The legend's stars do not depend on the post.
	 */
	public function test_rating_legend() {
		foreach ( array( $this->create_post(), $this->create_review( array( 'rating' => 2.5 ) ) ) as $id ) {
			$this->assertSame(
				array_map( fn( int $stars ) => "Rated $stars out of 5", range( 5, 1 ) ),
				$this->select( $this->render( $this->pattern( 'text-rating-legend' ), $id ), '//span[@class="flyleaf-stars"]/@aria-label' )
			);
		}
	}

	/**
	 * A format is text, and an argument that makes no sense is ignored.
	 */
	public function test_odd_arguments() {
		$id   = $this->create_review( array( 'rating' => 3 ) );
		$text = function ( array $args ) use ( $id ) {
			$content = array(
				'source' => 'flyleaf/book',
				'args'   => $args + array( 'key' => 'rating' ),
			);
			$block   = get_comment_delimited_block_content( 'core/paragraph', array( 'metadata' => array( 'bindings' => compact( 'content' ) ) ), '<p></p>' );

			return implode( $this->select( $this->render( $block, $id ), '//p' ) );
		};

		$this->assertSame( '<b>Rated 3 out of 5</b> 5%', $text( array( 'format' => '<b>%s</b> 5%' ) ) );
		$this->assertSame( 'Rated 4.5 out of 5', $text( array( 'value' => '4.5' ) ) );
		foreach ( array( 'words', 0, 6, 4.1, true, array( '%s' ) ) as $odd ) {
			$this->assertSame( 'Rated 3 out of 5', $text( array_fill_keys( array( 'format', 'search', 'value' ), $odd ) ) );
		}
	}

	/**
	 * Either card takes the place of the automatic one.
	 */
	public function test_one_card_to_a_review() {
		foreach ( array( 'card-compact', 'card-hero' ) as $slug ) {
			$id = $this->create_review( array( 'author' => 'A' ), array( 'post_content' => $this->pattern( $slug ) ) );

			$this->assertCount( 1, $this->select( $this->render_page( get_permalink( $id ) ), "//div[contains(concat(@class, ' '), 'flyleaf-book-card ')]" ), $slug );
		}
	}
}
