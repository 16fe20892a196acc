<?php
/**
 * The pages of authors and series, and who may see a name.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use function Flyleaf\Book\Names\install;
use function Flyleaf\Book\Names\is_built;
use function Flyleaf\Search\name_url;
use function Flyleaf\Shared\work_after_request;
use function Flyleaf\Shared\work_on_job;

/**
 * The pages of authors and series, and who may see a name.
 */
class Name_Pages_Test extends Test_Case {

	private const HEADER = '//main//h1/..//*[self::p or self::h1]';

	/**
	 * Publishes a series out of order, and a re-read.
	 *
	 * @return array<string, int> IDs by title.
	 */
	private function publish(): array {
		$book = fn( $series_position, $rating ) => compact( 'series_position', 'rating' ) + array(
			'author' => 'Milo Ash',
			'series' => 'Salt & Tides',
		);

		return $this->shelve(
			array(
				'Ten'             => $book( '10', 5 ),
				'One'             => $book( '1', 4 ),
				'Extra'           => array( 'author' => 'Rose Birch and Milo ASH' ) + $book( '', '' ),
				'Two'             => $book( '2', 3.5 ),
				'Solo'            => array( 'author' => 'Milo Ash' ),
				'Solo, revisited' => array(
					'author' => 'Milo Ash',
					'title'  => 'solo',
				),
				'Other'           => array( 'author' => 'Flo Vale' ),
			)
		);
	}

	/**
	 * The heading, the tab's title, the figures, the description and the live grid.
	 */
	public function test_author_page(): void {
		$this->publish();
		wp_update_term( get_term_by( 'slug', 'milo-ash', 'flyleaf_author' )->term_id, 'flyleaf_author', array( 'description' => 'A poet.' ) );
		$html = $this->render_page( '/book-author/milo-ash/' );

		$this->assertSame( 'flyleaf//taxonomy-flyleaf_author', $GLOBALS['_wp_current_template_id'] );
		$this->assertStringStartsWith( 'Milo Ash ', wp_get_document_title() );
		$this->assertSame( array( 'Author', 'Milo Ash', '5 books in 6 reviews', 'Average rating 4.2', 'A poet.' ), $this->select( $html, self::HEADER ) );
		$this->assertSame( array( 'Solo, revisited', 'Solo', 'Two', 'Extra', 'One', 'Ten' ), $this->titles( $html ) );
		$this->assertSame( array( 'Author', 'Flo Vale', '1 book' ), $this->select( $this->render_page( '/book-author/flo-vale/' ), self::HEADER ) );

		$html = $this->render_page( '/book-author/milo-ash/?instant-search=two' );
		$this->assertSame( array( 'Two' ), $this->titles( $html ) );
		$this->assertContains( '5 books in 6 reviews', $this->select( $html, self::HEADER ) );
	}

	/**
	 * Reading order holds until the visitor chooses another. A feed is by date.
	 */
	public function test_series_page(): void {
		$this->publish();
		$html = $this->render_page( '/book-series/salt-tides/' );

		$this->assertSame( array( 'Series', 'Salt & Tides', '4 books', 'Average rating 4.2' ), $this->select( $html, self::HEADER ) );
		$this->assertSame( array( 'One', 'Two', 'Ten', 'Extra' ), $this->titles( $html ) );
		$this->assertSame( array( 'Book 1', 'Book 2', 'Book 10' ), $this->select( $html, '//li//p[contains(@class, "tile__number")]' ) );
		$this->assertContains( 'Reading order', $this->select( $html, '//a[@aria-current]' ) );
		$this->assertSame( array( 'One', 'Ten' ), $this->titles( $this->render_page( '/book-series/salt-tides/?query-rating=4' ) ) );
		$this->assertSame( array( 'Two', 'Extra', 'One', 'Ten' ), $this->titles( $this->render_page( '/book-series/salt-tides/?query-sort=newest' ) ) );

		$this->go_to( '/book-series/salt-tides/feed/' );
		$this->assertTrue( is_feed() );
		$this->assertSame( array( 'Two', 'Extra', 'One', 'Ten' ), array_column( $GLOBALS['wp_query']->posts, 'post_title' ) );
	}

	/**
	 * The Site Editor lists both templates, and the post editor offers neither.
	 */
	public function test_templates(): void {
		$slugs = array( 'taxonomy-flyleaf_author', 'taxonomy-flyleaf_series' );

		$this->assertEqualsCanonicalizing( array( 'Book Author', 'Book Series' ), array_column( get_block_templates( array( 'slug__in' => $slugs ) ), 'title' ) );
		$this->assertSame( array(), array_intersect( $slugs, array_column( get_block_templates( array( 'post_type' => 'post' ) ), 'slug' ) ) );
	}

	/**
	 * Cards, the index, statistics and name_url() agree, with any permalinks.
	 */
	public function test_links(): void {
		$ids = $this->publish();
		foreach ( array(
			'/%postname%/'      => '/book-author/milo-ash/',
			'/blog/%postname%/' => '/book-author/milo-ash/',
			''                  => '/?flyleaf_author=milo-ash',
		) as $structure => $path ) {
			$this->set_permalinks( $structure );
			$html = $this->render_page( get_permalink( $ids['Extra'] ) ) . do_blocks( '<!-- wp:flyleaf/review-index {"groupBy":"author"} /--><!-- wp:flyleaf/reading-statistics /-->' );

			$this->assertSame( home_url( $path ), name_url( 'author', 'Ash, Milo' ) );
			foreach ( array( 'flyleaf-book-card', 'flyleaf-index', 'flyleaf-statistics' ) as $place ) {
				$this->assertContains( home_url( $path ), $this->select( $html, "//*[contains(@class, '$place')]//a/@href" ), $place );
			}
			$this->assertCount( 6, $this->titles( $this->render_page( $path ) ) );
		}
	}

	/**
	 * A second review of a book is not another book.
	 */
	public function test_re_reads(): void {
		$ids = $this->shelve(
			array(
				'Emma'           => array( 'isbn' => '9780141439518' ),
				'EMMA (re-read)' => array(),
				'Highbury again' => array( 'isbn' => '9780141439518' ),
				'Persuasion'     => array(),
				'Letters'        => array( 'series_position' => 1 ),
				'Letters, again' => array(
					'title'           => 'Letters',
					'series_position' => 2,
				),
			)
		);
		array_map( fn( $id ) => update_post_meta( $id, 'flyleaf_book_author', 'Jane Austen' ), $ids );

		$this->assertSame( array( 'Letters, again', 'Letters', 'Persuasion' ), $this->titles( $this->render_page( '/emma/' ) ) );
		$this->assertContains( 'Letters, again', $this->titles( $this->render_page( '/letters/' ) ) );
	}

	/**
	 * Not even when its term is kept for a description.
	 */
	public function test_unpublished_name_is_nowhere(): void {
		$this->publish();
		$id   = $this->create_review( array( 'author' => 'Secret Scribe' ) );
		$term = get_the_terms( $id, 'flyleaf_author' )[0]->term_id;
		wp_update_term( $term, 'flyleaf_author', array( 'description' => 'Hush.' ) );

		foreach ( array( 'post_status=draft', 'post_status=private', 'post_status=publish&post_password=x' ) as $change ) {
			wp_update_post( wp_parse_args( "ID=$id&$change" ) );
			$seen = array( wp_sitemaps_get_server()->registry->get_provider( 'taxonomies' )->get_url_list( 1, 'flyleaf_author' ), wp_list_categories( 'taxonomy=flyleaf_author&hide_empty=0&echo=0' ) );
			foreach ( array( 'flyleaf_author?hide_empty=false', "flyleaf_author?include=$term", 'flyleaf_author?slug=secret-scribe', "flyleaf_author/$term", "flyleaf_author?post=$id", 'search?type=term', 'posts' ) as $route ) {
				$seen[] = $this->rest( 'GET', 'wp/v2/' . strtok( $route, '?' ), wp_parse_args( (string) strtok( '' ) ) )->get_data();
			}
			foreach ( array( '/', '/?flyleaf_author=secret-scribe,milo-ash' ) as $path ) {
				$seen[] = $this->select( $this->render_page( $path ), '//h1|//li//@class|//li' );
			}
			$this->assertStringContainsString( 'book-author\/milo-ash', wp_json_encode( $seen[0] ) );
			$this->assertDoesNotMatchRegularExpression( '/secret.scribe|hush/i', wp_json_encode( $seen ), $change );

			foreach ( array( '/book-author/secret-scribe/', '/book-author/secret-scribe/feed/', '/?taxonomy=flyleaf_author&term=secret-scribe' ) as $path ) {
				$this->go_to( $path );
				$this->assertNull( get_queried_object(), $path );
			}
		}

		$this->log_in_as( 'editor' );
		$this->assertSame( 'Hush.', $this->rest( 'GET', "wp/v2/flyleaf_author/$term" )->get_data()['description'] );
	}

	/**
	 * A review that a plugin restricts gives away neither its author nor its rating.
	 */
	public function test_restricted_review(): void {
		$id = $this->publish()['Ten'];
		add_filter( 'flyleaf_can_see_fields', fn( $can_see, $post_id ) => $post_id !== $id, 10, 2 );
		$html = $this->render_page( '/book-series/salt-tides/' );

		$this->assertSame( array( 'One', 'Two', 'Extra' ), $this->titles( $html ) );
		$this->assertSame( array( 'Series', 'Salt & Tides', '3 books', 'Average rating 3.8' ), $this->select( $html, self::HEADER ) );
		$this->assertSame( array(), $this->rest( 'GET', "wp/v2/posts/$id" )->get_data()['flyleaf_author'] );
		$this->assertSame( array(), preg_grep( '/milo/', get_post_class( '', $id ) ) );
		$this->assertSame( 401, $this->rest( 'GET', 'wp/v2/flyleaf_author', array( 'post' => $id ) )->get_status() );
	}

	/**
	 * Makes the site one that has just been updated from 1.0, with more posts than one batch.
	 */
	private function update_from_the_first_release(): void {
		array_map( fn() => $this->create_post( array( 'post_status' => 'draft' ) ), range( 1, 50 ) );
		$this->publish();
		foreach ( get_terms( array( 'taxonomy' => array( 'flyleaf_author', 'flyleaf_series' ) ) ) as $term ) {
			wp_delete_term( $term->term_id, $term->taxonomy );
		}
		( new \ReflectionProperty( \Flyleaf\Book\Names\Sync::class, 'posts' ) )->setValue( null, array() );
		delete_option( 'flyleaf_names' );
		update_option( 'rewrite_rules', array_filter( get_option( 'rewrite_rules' ), fn( $query ) => ! str_contains( $query, 'flyleaf_' ) ) );
		install();
		work_on_job( 'flyleaf_sync_names', 0 );
	}

	/**
	 * Each page is the first request after the update.
	 *
	 * @testWith ["/book-author/milo-ash/", ["Solo, revisited", "Solo", "Two", "Extra", "One", "Ten"]]
	 *           ["/book-series/salt-tides/", ["One", "Two", "Ten", "Extra"]]
	 *           ["/?query-author=rose%20birch", ["Extra"]]
	 *           ["/one/", ["Two", "Ten", "Extra", "Solo, revisited", "Solo"]]
	 *
	 * @param string   $path   The page.
	 * @param string[] $titles What it lists.
	 */
	public function test_pages_are_right_meanwhile( string $path, array $titles ): void {
		$this->update_from_the_first_release();

		$this->assertSame( $titles, $this->titles( $this->render_page( $path ) ) );
		$this->assertFalse( is_built() );
	}

	/**
	 * The batches resume, even after a killed process, and the index reads the same throughout.
	 */
	public function test_batches(): void {
		$this->update_from_the_first_release();
		$index  = fn() => $this->select( do_blocks( '<!-- wp:flyleaf/review-index {"groupBy":"author"} /-->' ), '//div/ul//a' );
		$before = $index();
		$this->assertSame( array( 'Milo Ash', 'Extra', 'One', 'Solo', 'solo', 'Ten', 'Two', 'Rose Birch', 'Extra', 'Flo Vale', 'Other' ), $before );
		$this->assertLessThanOrEqual( time(), wp_next_scheduled( 'flyleaf_sync_names' ) );

		update_option( 'flyleaf_sync_names.lock', time() );
		work_after_request();
		$this->assertSame( array(), get_terms( array( 'taxonomy' => 'flyleaf_author' ) ) );

		update_option( 'flyleaf_sync_names.lock', time() - 61 );
		foreach ( array( false, true ) as $is_built ) {
			work_on_job( 'flyleaf_sync_names', 0 );
			$this->assertSame( $is_built, is_built() );
		}
		$this->assertSame( array( 1, 6, 1 ), array_column( get_terms( array( 'taxonomy' => 'flyleaf_author' ) ), 'count' ) );
		$this->assertSame( $before, $index() );
	}
}
