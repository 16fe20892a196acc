<?php
/**
 * The catalogue, and the Search block that uses it.
 *
 * @package Flyleaf
 */

namespace Flyleaf\Tests\Search;

use Flyleaf\Search\Index;
use Flyleaf\Tests\Test_Case;

use function Flyleaf\Search\Suggest\catalogue_version;
use function Flyleaf\Search\Suggest\stored_catalogue;
use function Flyleaf\Search\Suggest\suggest;
use function Flyleaf\Shared\restart_job;
use function Flyleaf\Shared\run_locked;

/**
 * The catalogue, and the Search block that uses it.
 */
final class Suggest_Test extends Test_Case {

	/**
	 * The reviews, by title.
	 *
	 * @var int[]
	 */
	private $ids;

	/**
	 * Publishes two reviews.
	 */
	protected function setUp(): void {
		$this->ids = $this->shelve(
			array(
				'Emma &amp; <em>Co</em>' => array(
					'author' => 'Jane Austen, Émile Zola',
					'rating' => 4.25,
				),
				'A review'               => array(
					'title'           => 'Persuasion',
					'author'          => 'Austen, Jane',
					'series'          => 'Late Novels',
					'series_position' => '2',
					'isbn'            => '9780553383041',
				),
			)
		);
		Index\catch_up();
	}

	/**
	 * The catalogue, decoded.
	 */
	private function catalogue() {
		return json_decode( stored_catalogue(), true );
	}

	/**
	 * It holds published reviews with no password, newest first, even when an administrator asks.
	 */
	public function test_content() {
		$this->log_in_as( 'administrator' );
		$this->create_post();
		foreach ( array( 'post_status=draft', 'post_status=private', 'post_status=future&post_date=2099-01-01', 'post_password=pw' ) as $post ) {
			$this->create_review( array( 'author' => 'Secret' ), wp_parse_args( $post ) );
		}

		$this->assertEquals(
			array(
				'ids'          => array( $this->ids['A review'], reset( $this->ids ) - $this->ids['A review'] ),
				'titles'       => array( 'Persuasion', 'Emma & Co' ),
				'ratings'      => array( 0, 17 ),
				'positions'    => array( '2', '' ),
				'author'       => array(
					'names' => array( 'Jane Austen', 'Émile Zola' ),
					'slugs' => array( 1 => 'emile-zola' ),
					'url'   => array( '/book-author/', '/' ),
					'books' => array( array( 0 ), array( 0, 1 ) ),
				),
				'series'       => array(
					'names' => array( 'Late Novels' ),
					'slugs' => array(),
					'url'   => array( '/book-series/', '/' ),
					'books' => array( array( 0 ), array() ),
				),
				'ratingLabels' => array( 17 => 'Rated 4.25 out of 5' ),
				'hasHidden'    => false,
			),
			array_diff_key( $this->catalogue(), array( 'vocabulary' => 0 ) )
		);
		$this->assertSame( array(), suggest( 'secret' )['titles'] );
	}

	/**
	 * Each change gives a new version and one build. Other activity gives neither.
	 */
	public function test_version_follows_content() {
		$id      = $this->ids['A review'];
		$term    = get_term_by( 'slug', 'jane-austen', 'flyleaf_author' );
		$changes = array(
			'field'    => fn() => update_post_meta( $id, 'flyleaf_book_rating', 2 ),
			'title'    => fn() => wp_update_post( wp_parse_args( 'post_title=New&ID=' . reset( $this->ids ) ) ),
			'slug'     => fn() => wp_update_term( $term->term_id, $term->taxonomy, array( 'slug' => 'miss-austen' ) ),
			'links'    => fn() => $this->set_permalinks( '' ),
			'new'      => fn() => $this->create_review( array( 'rating' => 1 ) ),
			'password' => fn() => wp_update_post( wp_parse_args( "ID=$id&post_password=pw" ) ),
			'delete'   => fn() => wp_delete_post( reset( $this->ids ), true ),
			'filter'   => fn() => add_filter( 'flyleaf_can_see_fields', '__return_false' ),
			'language' => fn() => add_filter( 'locale', fn() => 'de_DE' ),
		);
		foreach ( $changes as $name => $change ) {
			$before = array( catalogue_version(), stored_catalogue() );
			$change();
			$this->assertSame( array(), array_intersect( $before, array( catalogue_version(), stored_catalogue() ) ), $name );
		}

		$version = catalogue_version();
		wp_insert_comment( array( 'comment_post_ID' => $id ) );
		$this->create_review( array( 'rating' => 1 ), array( 'post_status' => 'draft' ) );
		$this->create_post();
		$this->go_to( '/' );
		$this->log_in_as( 'subscriber' );
		$this->assertSame( $version, catalogue_version() );
		$this->assertSame( array(), preg_grep( '/postmeta/', $this->statements_of( stored_catalogue( ... ) ) ) );
	}

	/**
	 * A member who builds the catalogue does not share what only they may see. The server suggests it to them.
	 */
	public function test_restricted_reviews() {
		add_filter( 'flyleaf_can_see_fields', fn( $can_see, $id ) => $id !== $this->ids['A review'] || is_user_logged_in() || isset( $_COOKIE['member'] ), 10, 2 );
		$this->assertSame( array( 'Emma & Co' ), suggest( 'austen' )['titles'] );

		$user              = $this->log_in_as( 'subscriber' );
		$_COOKIE['member'] = '1';
		$json              = stored_catalogue();
		$this->assertSame( array( $user, true ), array( get_current_user_id(), isset( $_COOKIE['member'] ) ) );
		unset( $_COOKIE['member'] );

		$this->assertDoesNotMatchRegularExpression( '/Persuasion|Late Novels/', $json );
		$this->assertTrue( json_decode( $json )->hasHidden );
		$this->assertSame( array( 'Persuasion', 'Emma & Co' ), suggest( 'austen' )['titles'] );
	}

	/**
	 * There is no catalogue above the limit, or while another request builds it.
	 */
	public function test_no_catalogue() {
		$this->assertSame( array( null ), run_locked( 'flyleaf_catalogue_en_US', 60, fn() => array( stored_catalogue() ) ) );
		add_filter( 'flyleaf_catalogue_limit', fn() => 2 );
		$this->assertCount( 2, $this->catalogue()['titles'] );
		add_filter( 'flyleaf_catalogue_limit', fn() => 1 );
		$this->assertSame( 'null', stored_catalogue() );
	}

	/**
	 * The server suggests by ISBN and without its index, but not by a review's text.
	 */
	public function test_server_suggestions() {
		$this->create_review( array( 'rating' => 1 ), array( 'post_content' => 'Marmalade' ) );
		$this->assertSame( array( 'Persuasion' ), suggest( '0-553-38304-3' )['titles'] );
		foreach ( array( 'marmalade', '', "\xFF", str_repeat( 'emma ', 13 ) ) as $text ) {
			$this->assertSame( array(), suggest( $text )['titles'] );
		}

		restart_job( Index\JOB );
		$this->assertSame( array( 'Persuasion' ), suggest( 'persuasion by austen' )['titles'] );
	}

	/**
	 * Every template has the header's box. It is an ordinary form, and only a block that asks for suggestions gets them.
	 */
	public function test_search_block() {
		foreach ( array( '/', '/?s=emma', get_permalink( $this->ids['A review'] ), '/book-author/jane-austen/', '/nowhere/' ) as $url ) {
			$html = $this->render_page( $url );
			$this->assertSame( array( 's' ), $this->select( $html, '//header//form[@method="get"]//input[@role="combobox"]/@name' ), $url );
			$this->assertSame( $this->select( $html, '//*[@role="listbox"]/@id' ), $this->select( $html, '//*[@role="combobox"]/@aria-controls' ) );
		}

		$this->assertStringNotContainsString( 'combobox', do_blocks( '<!-- wp:search /-->' ) );
		$this->use_template( 'home', str_replace( '{"queryId"', '{"enhancedPagination":true,"queryId"', $this->loop( 1, array(), '<!-- wp:search {"flyleafSuggest":true} /-->' ) ) );
		$html = $this->render_page( '/' );
		$this->assertStringContainsString( 'flyleaf-instant-search', $html );
		$this->assertStringNotContainsString( 'combobox', $html );
	}

	/**
	 * An ordinary post is never offered as a book. A review's title has its subtitle marked, and no markup.
	 */
	public function test_only_books_are_suggested() {
		$this->create_post( array( 'post_title' => 'The 2nd tide of May: a wrap-up' ) );
		$this->create_review( array( 'rating' => 4 ), array( 'post_title' => 'The 2<sup>nd</sup> Tide: A Life' ) );

		$this->assertSame( array( "The 2nd Tide: \nA Life" ), suggest( '2nd tide' )['titles'] );
	}
}
