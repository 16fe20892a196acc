<?php
/**
 * The Magazine home, and the size of a page.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use function Flyleaf\Shared\registered_pattern;

/**
 * The Magazine home, and the size of a page.
 */
final class Magazine_Test extends Test_Case {

	/**
	 * The Reading List leaves out the featured book, and goes with it. One in a sidebar does neither.
	 */
	public function test_the_reading_list_is_a_section_of_the_first_page(): void {
		$this->shelve( array_fill_keys( range( 1, 14 ), array( 'rating' => 3 ) ) + array_fill_keys( array( 'Ebb', 'Flow' ), array( 'status' => 'reading' ) ) );
		$this->use_template( 'home', registered_pattern( 'flyleaf/page-magazine-home' ) . '<aside><!-- wp:flyleaf/reading-list /--></aside>' );

		foreach ( array( '/', '/?paged=2' ) as $page => $url ) {
			$html = $this->render_page( $url );

			$this->assertSame( array( 'Ebb' ), $this->select( $html, '//div[contains(@class, "is-on-first-page")]//cite' ) );
			$this->assertSame( array( 'Flow', 'Ebb' ), $this->select( $html, '//aside//cite' ) );
			$this->assertCount( 2 * $page, $this->select( $html, '//div[contains(@class, "flyleaf-paged-away")]' ) );
		}
	}

	/**
	 * A filter looks among the books above too, and its counts say so.
	 */
	public function test_filter_counts(): void {
		$this->shelve( array_fill_keys( range( 1, 3 ), array( 'rating' => 4 ) ) + array_fill_keys( range( 4, 6 ), array( 'rating' => 5 ) ) );
		$this->use_template( 'home', registered_pattern( 'flyleaf/page-magazine-home' ) );
		$html = $this->render_page( '/' );

		foreach ( array(
			5 => 3,
			4 => 6,
		) as $rating => $count ) {
			$this->assertStringEndsWith( (string) $count, implode( $this->select( $html, "//a[@href='/?query-rating=$rating']" ) ) );
			$this->assertStringContainsString( "$count results", $this->render_page( "/?query-rating=$rating" ) );
		}
	}

	/**
	 * With no post it says so, and with all of them above it has no list, until someone searches.
	 */
	public function test_a_new_blog(): void {
		$this->use_template( 'home', registered_pattern( 'flyleaf/page-magazine-home' ) );
		$this->assertSame( array( 'Nothing on this shelf' ), $this->select( $this->render_page( '/' ), '//main//h2' ) );

		$this->shelve( array( 'Ebb' => array( 'rating' => 4 ) ) );
		$html = $this->render_page( '/' );
		$this->assertSame( array( 'Ebb' ), $this->titles( $html ) );
		$this->assertDoesNotMatchRegularExpression( '/More reviews|0 results|Nothing on this shelf/', $html );

		$this->assertStringContainsString( '0 results for', $this->render_page( '/?instant-search=zzz' ) );
	}

	/**
	 * The Reading setting is the size of every list, and is 12 until the owner chooses.
	 */
	public function test_posts_per_page(): void {
		$this->shelve( array_fill_keys( range( 1, 14 ), array( 'author' => 'Milo Ash' ) ) );
		$this->log_in_as( 'administrator' );

		foreach ( array( 12, 10, 6, 10 ) as $step => $size ) {
			$settings = $this->rest( $step ? 'POST' : 'GET', '/wp/v2/settings', $step ? array( 'posts_per_page' => $size ) : array() );

			// As the editor's parallel save of another setting might.
			remove_theme_mods();

			$this->assertSame( $size, $settings->get_data()['posts_per_page'] );
			foreach ( array( '/', '/?cat=1', '/?s=milo', '/?flyleaf_author=milo-ash' ) as $url ) {
				$this->assertCount( $size, $this->titles( $this->render_page( $url ) ), $url );
			}
		}
	}

	/**
	 * The text that the page was opened with does not come back.
	 */
	public function test_clear_all_on_the_search_page(): void {
		$this->shelve( array_fill_keys( array( 'Ebb', 'Flow' ), array( 'rating' => 4 ) ) );

		list( $url ) = $this->select( $this->render_page( '/?s=ebb&instant-search=flow&query-rating=4' ), '//a[@data-clears]/@href' );
		$html        = $this->render_page( $url );

		$this->assertSame( array( '' ), $this->select( $html, '//input[@name="instant-search"]/@value' ) );
		$this->assertSame( array( 'Flow', 'Ebb' ), $this->titles( $html ) );
	}
}
