<?php
/**
 * What release 1.0 stored keeps opening. When one of these fails, change the theme and not the fixture.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests\Site;

use function Flyleaf\Shared\rerun_job;
use function Flyleaf\Site\Global_Styles\build_stylesheet;

require_once __DIR__ . '/class-stored-data-case.php';

/**
 * Reads tests/fixtures/1.0. The editor, the saved views and the export file are opened in existing-blog.spec.ts.
 */
final class Stored_Data_Test extends Stored_Data_Case {

	protected const RELEASE = '1.0';

	private const WARDEN = 'A quiet scandal';
	private const TOWERS = 'Barchester Towers';

	/**
	 * Guards against an edit, or a change of line endings.
	 */
	public function test_the_fixture_is_as_it_was_released(): void {
		$this->assertSame( '36c653605ee31471051c54d4b2049d41', md5_file( $this->path( 'database.json' ) ) );
		$this->assertSame( '88a69dd6ba445246a81f4c525827ba9a', md5_file( $this->path( 'export.csv' ) ) );
	}

	/**
	 * Reads each field with its type, and saves each review unchanged.
	 */
	public function test_every_field_is_read_and_can_be_saved_again_over_rest(): void {
		wp_set_current_user( 1 );
		$expected = array(
			'title'           => 'The Warden',
			'author'          => 'Anthony Trollope',
			'rating'          => 4.25,
			'length'          => 284,
			'isbn'            => '9780306406157',
			'series'          => 'Barsetshire',
			'series_position' => '1',
			'publisher'       => 'Longman & Co.',
			'format'          => 'Hardback',
			'year'            => 1855,
			'finished'        => '2024-04-28',
			'goodreads_url'   => 'https://books.example/show/1',
			'buy_url'         => 'https://shop.example/warden?a=1&b=2',
			'cover_url'       => 'https://covers.example/warden.jpg',
		);

		$meta = $this->rest( 'GET', '/wp/v2/posts/9002' )->get_data()['meta'];
		foreach ( $expected as $name => $value ) {
			$this->assertSame( $value, $meta[ "flyleaf_book_$name" ], $name );
		}

		foreach ( array( 9002, 9003, 9004, 9005, 9016 ) as $id ) {
			$meta = $this->rest( 'GET', "/wp/v2/posts/$id", array( 'context' => 'edit' ) )->get_data()['meta'];
			$this->assertSame( $meta, $this->rest( 'POST', "/wp/v2/posts/$id", compact( 'meta' ) )->get_data()['meta'] );
		}
	}

	/**
	 * Every binding, argument and preset that starts from a post.
	 */
	public function test_the_customised_template_and_card_show_a_full_review(): void {
		$html = $this->open( '/a-quiet-scandal/' );

		$this->assertSame( array( 'A review', 'Has posts' ), $this->within( $html, 'conditions', '//p' ) );
		$this->assertSame(
			array( 'The Warden', 'Anthony Trollope', 'Rated 4.25 out of 5', '284 pages', '9780306406157', 'Barsetshire #1', '1', 'Longman & Co.', 'Hardback', '1855', 'April 28, 2024' ),
			$this->within( $html, 'fields', '//p' )
		);
		$this->assertSame( array( 'From Longman & Co.', 'Rated 2 out of 5', 'Anthony Trollope', 'Binding', 'Hardback' ), $this->within( $html, 'arguments', '//p' ) );
		$this->assertSame( array( 'https://books.example/show/1', 'https://shop.example/warden?a=1&b=2' ), $this->within( $html, 'wp-block-button', '/a/@href' ) );
		$this->assertSame( array( 'https://covers.example/warden.jpg' ), $this->within( $html, 'is-style-book-cover', '//img/@src' ) );
		foreach ( array( 'more-by-author', 'rest-of-series', 'related-by-genre' ) as $preset ) {
			$this->assertSame( array( self::TOWERS ), $this->within( $html, $preset ), $preset );
		}
	}

	/**
	 * A review with few fields, one with its own card, spoilers, and an ordinary post.
	 */
	public function test_they_adapt_to_other_posts(): void {
		$sparse = $this->open( '/cranford/' );
		$this->assertSame( array( 'Publisher unknown', 'Rated 2 out of 5', 'Elizabeth Gaskell' ), $this->within( $sparse, 'arguments', '//p' ) );
		$this->assertSame( array( 'https://shop.example/?q=Cranford Elizabeth Gaskell' ), array_map( 'urldecode', $this->within( $sparse, 'wp-block-button', '/a/@href' ) ) );
		$this->assertStringEndsWith( '/cranford.jpg', $this->within( $sparse, 'is-style-book-cover', '//img/@src' )[0] );

		$this->assertSame( array( 'A card of its own' ), $this->within( $this->open( '/barchester-towers/' ), 'flyleaf-book-card', '//p' ) );
		$this->assertStringNotContainsString( 'bishop', get_the_excerpt( 9003 ) );
		$this->assertSame( 'Damp throughout.', get_the_excerpt( 9016 ) );
		$this->assertSame( array( 'Not a review', 'Has posts' ), $this->within( $this->open( '/shelving-day/' ), 'conditions', '//p' ) );
	}

	/**
	 * On a page, and in the customised home template.
	 */
	public function test_loops_keep_their_settings(): void {
		$html = $this->open( '/loops/' );
		$this->assertSame( array( self::WARDEN ), $this->within( $html, 'exactly' ) );
		$this->assertSame( array( self::TOWERS, self::WARDEN ), $this->within( $html, 'at-least' ) );
		$this->assertSame( array( 'Cranford', 'Thérèse Raquin' ), $this->within( $html, 'unshown' ) );
		$this->assertSame( array( self::TOWERS, self::WARDEN, 'Cranford', 'Thérèse Raquin' ), $this->within( $html, 'recently-finished' ) );
		$this->assertNotContains( 'Shelving day', $this->within( $html, 'best-of-year' ) );
		$this->assertStringNotContainsString( 'One star', $html );

		$home = $this->open( '/' );
		$this->assertSame( array( self::TOWERS ), $this->within( $home, 'featured' ) );
		$this->assertSame( array( self::WARDEN, self::TOWERS ), $this->within( $home, 'inherited' ) );
		$this->assertCount( 4, $this->within( $home, 'flyleaf-book-tile', '' ) );
		$this->assertSame( array(), $this->within( $this->open( '/page/2/' ), 'featured' ) );
	}

	/**
	 * The filter blocks' attributes, and a bookmarked search.
	 */
	public function test_filters_keep_their_settings_and_addresses(): void {
		$html = $this->open( '/filters/' );
		$this->assertSame( array( 'Stars', 'Piles', 'Order' ), $this->within( $html, 'is-list', '/@aria-label' ) );
		$this->assertSame( array( 'Kinds', 'Fiction 4' ), $this->within( $html, 'is-dropdown', '//*[self::summary or self::li]' ) );
		$this->assertSame( array( 'clergy', 'gloomy' ), $this->select( $html, '//*[@aria-label="Piles"]//li' ) );
		$this->assertContains( '5 stars', $this->select( $html, '//*[@aria-label="Stars"]//li' ) );

		$html = $this->open( '/filters/?instant-search-7=trollope&query-7-rating=4&query-7-category=satire&query-7-post_tag=clergy&query-7-series=Barsetshire&query-7-author=Anthony+Trollope&query-7-sort=length' );
		$this->assertSame( array( self::WARDEN, self::TOWERS ), $this->within( $html, 'filtered' ) );
		$this->assertContains( 'Start again', $this->within( $html, 'wp-block-flyleaf-active-filters', '//a' ) );
	}

	/**
	 * Each block on the page differs in its attributes.
	 */
	public function test_the_index_and_statistics_keep_their_settings(): void {
		$html = $this->open( '/browse/' );

		$this->assertSame( array( 'B', 'C', 'T', 'W' ), $this->within( $html, 'by-title' ) );
		$this->assertCount( 4, $this->within( $html, 'by-title', '//*[@role="img"]' ) );
		$this->assertSame( array( 'G', 'T', 'Z' ), $this->within( $html, 'by-author', '//h3' ) );
		$this->assertSame( array(), $this->within( $html, 'by-author', '//*[@role="img"]' ) );
		$this->assertSame( array( 'Barsetshire', 'The Warden', self::TOWERS ), $this->within( $html, 'by-series', '//div//li//a' ) );

		$named = fn( string $block ): array => array_values(
			array_filter( array( 'Trollope', 'Gaskell', 'Zola', 'Fiction', 'Satire', 'Feb' ), fn( string $word ) => str_contains( $this->within( $html, $block, '' )[0] ?? '', $word ) )
		);
		$this->assertSame( array( 'Trollope' ), $named( 'in-2024' ) );
		$this->assertSame( array( 'Fiction', 'Feb' ), $named( 'in-2023' ) );
		$this->assertSame( array(), $named( 'this-year' ) );
		$this->assertContains( 'Trollope', $named( 'all-time' ) );
		$this->assertNotContains( 'Zola', $named( 'all-time' ) );
	}

	/**
	 * Every block style, and the owner's changes to a colour, a block and a style.
	 */
	public function test_block_styles_and_global_styles_apply(): void {
		$html = $this->open( '/styles/' ) . $this->open( '/loops/' ) . $this->open( '/a-quiet-scandal/' );
		foreach ( array( 'book-card', 'book-line', 'book-list', 'bookshelf', 'chips', 'double-rule', 'epigraph', 'eyebrow', 'masthead', 'ranked', 'ruled', 'ruled-rows', 'section', 'tinted' ) as $style ) {
			// Core numbers a style only when the theme defines it.
			$this->assertStringContainsString( "is-style-$style--", $html );
		}

		$css = wp_get_global_stylesheet();
		$this->assertStringContainsString( '--wp--preset--color--star: #126655', $css );
		$this->assertStringContainsString( '--wp--preset--font-family--interface:var(--wp--preset--font-family--inter)', build_stylesheet() );
		$this->assertSame( '#224466', wp_get_global_styles( array( 'blocks', 'flyleaf/sort', 'color', 'text' ) ) );
		$this->assertStringContainsString( '#ffeedd', implode( '', (array) wp_styles()->get_data( 'block-style-variation-styles', 'after' ) ) );
	}

	/**
	 * The import's option and meta still do their jobs.
	 */
	public function test_an_import_is_listed_recognised_and_undone(): void {
		wp_set_current_user( 1 );

		$imports = $this->rest( 'GET', '/flyleaf/v1/imports' )->get_data();
		$this->assertSame( array( 'goodreads' => 1 ), array_column( $imports, 'count', 'source' ) );

		$again = array(
			'source' => 'goodreads',
			'status' => 'draft',
			'rows'   => array(
				array(
					'line'     => 2,
					'sourceId' => '77',
					'book'     => array( 'title' => 'Renamed since' ),
				),
			),
		);
		$this->assertStringContainsString( '"result":"existing","postId":9016', (string) wp_json_encode( $this->rest( 'POST', '/flyleaf/v1/imports/second-import', $again )->get_data() ) );
		$this->assertSame( array( 9016 ), $this->rest( 'DELETE', "/flyleaf/v1/imports/{$imports[0]['importId']}" )->get_data()['trashed'] );
	}

	/**
	 * The fixture's imported review and a hand-written one, had they been abandoned.
	 */
	public function test_abandoned_books_get_their_status_and_nothing_else_changes(): void {
		wp_add_post_tags( 9016, 'dropped' );
		wp_add_post_tags( 9004, 'did-not-finish' );
		wp_add_post_tags( 9006, 'did-not-finish' );
		$posts  = fn() => array_map( fn( int $id ) => array( get_post( $id )->to_array(), wp_get_post_revisions( $id ) ), array( 9002, 9004, 9006, 9016 ) );
		$before = $posts();

		rerun_job( 'flyleaf_migrate_statuses' );

		$this->assertSame( array( '', 'did-not-finish', '', 'did-not-finish' ), array_map( fn( int $id ) => get_post_meta( $id, 'flyleaf_book_status', true ), array( 9002, 9004, 9006, 9016 ) ) );
		$this->assertEquals( $before, $posts() );
	}

	/**
	 * Today's export of the same rows may add columns, and changes none.
	 */
	public function test_an_export_keeps_every_column_and_its_meaning(): void {
		$this->assert_exports_as_before( 5 );
	}
}
