<?php
/**
 * Tests of adding the Index, Year and About pages.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use function Flyleaf\Library\Pages\pattern_content;

/**
 * They are published, linked from the menu, and never added twice.
 */
final class Screen_Pages_Test extends Test_Case {

	private const ROUTE = '/flyleaf/v1/pages';

	/**
	 * Logs in as the owner.
	 */
	protected function setUp(): void {
		$this->log_in_as( 'administrator' );
	}

	/**
	 * Adds the pages, and returns them by name.
	 */
	private function add(): array {
		return array_column( $this->rest( 'POST', self::ROUTE )->get_data(), null, 'name' );
	}

	/**
	 * The header's links, as a visitor sees them.
	 */
	private function menu(): array {
		wp_set_current_user( 0 );

		return $this->select( $this->render_page( '/' ), '//header//nav//a[not(@rel="home")]' );
	}

	/**
	 * Saves a menu with one link.
	 */
	private function create_menu(): int {
		return $this->create_post(
			array(
				'post_type'    => 'wp_navigation',
				'post_content' => '<!-- wp:navigation-link {"label":"Shop \u0026 more","url":"/shop/"} /-->',
			)
		);
	}

	/**
	 * The year is the last one with a published book, so that its page is not empty.
	 */
	public function test_adds_three_pages_once(): void {
		$this->create_review(
			array(
				'finished' => '2019-03-01',
				'rating'   => 5,
			),
			array( 'post_title' => 'Emma' )
		);
		$this->create_review( array( 'finished' => '2021-03-01' ), array( 'post_status' => 'draft' ) );
		$this->assertSame( array( 0, 0, 0 ), array_column( $this->rest( 'GET', self::ROUTE )->get_data(), 'id' ) );

		$pages = $this->add();
		// It is still recognised once the owner has made it their own.
		wp_update_post(
			array(
				'ID'           => $pages['about']['id'],
				'post_title'   => 'Hello',
				'post_name'    => 'hello',
				'post_content' => '',
			)
		);
		$this->assertSame( array_column( $pages, 'id' ), array_column( $this->add(), 'id' ) );

		$this->assertSame( array( 'Index', '2019 in books', 'Hello' ), $this->menu() );
		$this->assertStringContainsString( 'Emma', $this->render_page( $pages['index']['link'] ) );
		$year = $this->render_page( $pages['year']['link'] );
		$this->assertContains( 'The best of 2019', $this->select( $year, '//h2' ) );
		$this->assertSame( array( 'Emma' ), $this->titles( $year ) );
	}

	/**
	 * After an import that made only drafts, they give the year.
	 */
	public function test_year_of_drafts(): void {
		$title = fn() => $this->rest( 'GET', self::ROUTE )->get_data()[1]['title'];
		$this->assertSame( wp_date( 'Y' ) . ' in books', $title() );

		$this->create_review( array( 'finished' => '2021-03-01' ), array( 'post_status' => 'draft' ) );
		$this->assertSame( '2021 in books', $title() );
	}

	/**
	 * Visitors see the owner's biography and figures. The patterns' words wait in the editor, until they are replaced.
	 */
	public function test_about_has_no_example_words(): void {
		update_user_meta( get_current_user_id(), 'description', wp_slash( 'I read on trains \\ buses.' ) );
		$this->create_review( array( 'rating' => 5 ) );
		$about = $this->add()['about'];
		$text  = fn() => $this->select( $this->render_page( $about['link'] ), '//main' )[0];

		$this->assertStringContainsString( 'I read on trains \\ buses.', $text() );
		$this->assertStringContainsStringIgnoringCase( 'Average rating', $text() );
		$examples = array_filter( $this->select( pattern_content( 'page-about' ), '//p | //h2 | //h3' ) );
		$this->assertGreaterThan( 10, count( $examples ) );
		foreach ( $examples as $example ) {
			$this->assertStringNotContainsString( $example, $text() );
		}

		$content = preg_replace( '~(What I accept.*?<p>)~s', '$1Paperbacks.', get_post( $about['id'] )->post_content, 1 );
		wp_update_post(
			wp_slash(
				array(
					'ID'           => $about['id'],
					'post_content' => $content,
				)
			)
		);
		$this->assertMatchesRegularExpression( '/Review policy\s*What I accept\s*Paperbacks\.$/', $text() );
	}

	/**
	 * Pages made by hand count, and are left alone. One in the trash does not.
	 */
	public function test_existing_pages(): void {
		$page  = fn( array $post ) => $this->create_post( $post + array( 'post_type' => 'page' ) );
		$index = $page(
			array(
				'post_title'   => 'A to Z',
				'post_content' => '<!-- wp:flyleaf/review-index {"groupBy":"author"} /-->',
			)
		);
		$about = $page(
			array(
				'post_title'  => 'About me',
				'post_status' => 'draft',
			)
		);
		$year  = $page( array( 'post_content' => pattern_content( 'page-year-in-books' ) ) );
		$this->assertSame( array( $index, $year, $about ), array_column( $this->add(), 'id' ) );
		$this->assertSame( 'draft', get_post_status( $about ) );

		wp_trash_post( $year );
		$this->assertSame( 'publish', get_post_status( $this->add()['year']['id'] ) );
	}

	/**
	 * A menu that the owner has made gets a link to each page, once.
	 */
	public function test_saved_menu(): void {
		$this->create_menu();
		$this->add();

		$this->assertSame( array( true, true, true ), array_column( $this->add(), 'isInMenu' ) );
		$this->assertSame( array( 'Shop & more', 'Index', wp_date( 'Y' ) . ' in books', 'About' ), $this->menu() );
	}

	/**
	 * An editor may add pages but not change the menu, and is told so.
	 */
	public function test_permissions(): void {
		$this->create_menu();

		$this->log_in_as( 'author' );
		$this->assertSame( 403, $this->rest( 'GET', self::ROUTE )->get_status() );
		$this->assertSame( 403, $this->rest( 'POST', self::ROUTE )->get_status() );

		$this->log_in_as( 'editor' );
		$pages = $this->add();
		$this->assertSame( array( true, true, true ), array_column( $pages, 'isPublished' ) );
		$this->assertSame( array( false, false, false ), array_column( $pages, 'isInMenu' ) );
		$this->assertSame( array( 'Shop & more' ), $this->menu() );
	}
}
