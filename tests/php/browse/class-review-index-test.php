<?php
/**
 * The Review Index block.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

/**
 * The Review Index block.
 */
class Review_Index_Test extends Test_Case {

	private const BOOKS = '//li[@class="flyleaf-index__book"]//a';

	/**
	 * Renders the block.
	 *
	 * @param array<string, mixed> $attributes Its attributes.
	 */
	private function index( array $attributes = array() ): string {
		return do_blocks( get_comment_delimited_block_content( 'flyleaf/review-index', $attributes, '' ) );
	}

	/**
	 * Publishes a review of each title.
	 *
	 * @param string ...$titles The books' titles.
	 */
	private function review( string ...$titles ): void {
		foreach ( $titles as $title ) {
			$this->create_review( array( 'title' => $title ), array( 'post_title' => 'A review' ) );
		}
	}

	/**
	 * Articles, accents, numbers and other scripts each have a place, and every jump link a heading.
	 */
	public function test_files_titles(): void {
		$long   = trim( str_repeat( 'Война и мир ', 12 ) );
		$titles = array( '2 Towers', '1984', '123456', 'Émile', 'Emma', '“The Hobbit”', 'A Zoo', 'Ἰλιάς', $long, 'я' . $long, '???', '雪国' );
		$this->review( ...array_reverse( $titles ) );
		$html = $this->index();

		$this->assertSame( $titles, $this->select( $html, self::BOOKS ) );
		$this->assertSame( array( '0–9', 'E', 'H', 'Z', 'Ι', 'В', 'Я', 'Other' ), $this->select( $html, '//h2' ) );
		$this->assertSame(
			array_map( fn( $id ) => "#$id", $this->select( $html, '//h2/@id' ) ),
			array_map( 'rawurldecode', $this->select( $html, '//nav//a/@href' ) )
		);
	}

	/**
	 * Authors go by surname, spellings merge, and a co-written book is under each.
	 */
	public function test_files_authors(): void {
		$books = array(
			'Good Omens' => 'Terry Pratchett, Neil Gaiman',
			'The Fifth'  => 'Terry Pratchett',
			'Tehanu'     => 'Ursula K. Le Guin',
			'Nana'       => 'Emile Zola',
			'Germinal'   => 'Émile Zola',
			'Money'      => 'Émile Zola',
		);
		foreach ( $books as $title => $author ) {
			$this->create_review( compact( 'title', 'author' ) );
		}
		$this->review( 'Anonymous' );
		$html = $this->index( array( 'groupBy' => 'author' ) );

		$this->assertSame(
			array( 'Neil Gaiman', 'Good Omens', 'Ursula K. Le Guin', 'Tehanu', 'Terry Pratchett', 'The Fifth', 'Good Omens', 'Émile Zola', 'Germinal', 'Money', 'Nana' ),
			$this->select( $html, '//div/ul//a' )
		);
		$this->assertSame( array( 'G', 'L', 'P', 'Z' ), $this->select( $html, '//h2' ) );
	}

	/**
	 * A series ignores its article and lists its books in reading order.
	 */
	public function test_files_series(): void {
		foreach ( array( '', '10', '1-3', '2', '1', '0.5' ) as $position ) {
			$this->create_review(
				array(
					'title'           => "Book{$position}",
					'series'          => 'The Expanse',
					'series_position' => $position,
				)
			);
		}
		$html = $this->index( array( 'groupBy' => 'series' ) );

		$this->assertSame( array( 'E' ), $this->select( $html, '//h2' ) );
		$this->assertSame( array( 'Book0.5', 'Book1', 'Book1-3', 'Book2', 'Book10', 'Book' ), $this->select( $html, self::BOOKS ) );
	}

	/**
	 * Even an administrator sees only published reviews with no password.
	 */
	public function test_lists_only_public_reviews(): void {
		$this->log_in_as( 'administrator' );
		$this->create_post( array( 'post_title' => 'News' ) );
		foreach ( array( array( 'post_status' => 'draft' ), array( 'post_status' => 'private' ), array( 'post_password' => 'x' ), array( 'post_type' => 'page' ) ) as $post ) {
			$this->create_review( array_fill_keys( array( 'title', 'author', 'series' ), 'Secret' ), $post );
		}

		$this->assertSame( array( 'No reviews to list yet.' ), $this->select( $this->index(), '//p' ) );
		$this->assertSame( array( 'No authors to list yet.' ), $this->select( $this->index( array( 'groupBy' => 'author' ) ), '//p' ) );
		$this->assertSame( array( 'No series to list yet.' ), $this->select( $this->index( array( 'groupBy' => 'series' ) ), '//p' ) );
	}

	/**
	 * Markup and shortcodes in a field stay text, and attributes that are not valid take their defaults.
	 */
	public function test_text_stays_text(): void {
		$text = '1 < 2 & "[gallery]"';
		$this->create_review( array_fill_keys( array( 'title', 'author' ), $text ) );

		$this->assertSame( array( $text, $text ), $this->select( do_shortcode( $this->index( array( 'groupBy' => 'author' ) ) ), '//div/ul//a' ) );
		$this->assertSame( array( '0–9' ), $this->select( $this->index( array_fill_keys( array( 'groupBy', 'headingLevel' ), '"><b' ) ), '//h2' ) );
	}

	/**
	 * A large index shows one page of one letter, and its links keep the URL's other parameters.
	 */
	public function test_shows_a_letter_at_a_time(): void {
		add_filter( 'flyleaf_index_per_page', fn() => 2 );
		$this->review( '1984', 'Emma', 'Sula', 'Shirley', 'Scoop', 'Мы' );

		$shown = array(
			''                                        => array( 'Emma' ),
			'index-title=0-9'                         => array( '1984' ),
			'index-title=%D0%BC'                      => array( 'Мы' ),
			'index-title=S'                           => array( 'Scoop', 'Shirley' ),
			'index-title=s&index-title-page=3'        => array( 'Scoop', 'Shirley' ),
			'index-title=s&index-title-page[]=2'      => array( 'Scoop', 'Shirley' ),
			'index-title=s&index-title-page=-1'       => array( 'Scoop', 'Shirley' ),
			'index-title[]=s'                         => array( 'Emma' ),
			'index-title=%FF&index-author=s'          => array( 'Emma' ),
			'a=%27b&index-title=s&index-title-page=2' => array( 'Sula' ),
		);
		foreach ( $shown as $query => $titles ) {
			$this->go_to( "/?$query" );
			$this->assertSame( $titles, $this->select( $this->index(), self::BOOKS ), $query );
		}

		$html = $this->index();
		$this->assertSame( array( 'S', '2' ), $this->select( $html, '//a[@aria-current]' ) );
		$this->assertStringStartsWith( '?a=%27b&index-title=e#', $this->select( $html, '//nav//a[.="E"]/@href' )[0] );
		$this->assertNotContains( 'index-title', $GLOBALS['wp']->public_query_vars );
	}

	/**
	 * An author's books may run over several pages, and stay in order.
	 */
	public function test_a_name_runs_over_pages(): void {
		add_filter( 'flyleaf_index_per_page', fn() => 2 );
		$authors = wp_parse_args( 'Sanditon=Austen&Flush=Ayres&Emma=Austen&Money=Amis&Persuasion=Austen&Lady Susan=Austen' );
		foreach ( $authors as $title => $author ) {
			$this->create_review( compact( 'author' ), array( 'post_title' => strtr( $title, '_', ' ' ) ) );
		}

		$page = function ( $number ) {
			$this->go_to( "/?index-author=a&index-author-page=$number" );
			return implode( ', ', $this->select( $this->index( array( 'groupBy' => 'author' ) ), self::BOOKS ) );
		};
		$this->assertSame( array( 'Money, Emma', 'Lady Susan, Persuasion', 'Sanditon, Flush' ), array_map( $page, array( 1, 2, 3 ) ) );
	}

	/**
	 * A later request reads only the posts that it shows, and every kind of change is seen.
	 */
	public function test_is_kept_until_a_change(): void {
		$this->review( 'Middlemarch' );
		$id = $this->create_review( array( 'rating' => 4 ), array( 'post_title' => 'Emma' ) );
		$this->index();

		wp_cache_flush();
		$scans = 0;
		add_filter(
			'query',
			function ( string $sql ) use ( &$scans ): string {
				$scans += (int) str_contains( $sql, 'AS `title_key` FROM' );
				return $sql;
			}
		);
		$this->index();
		$this->assertSame( 0, $scans );

		update_post_meta( $id, 'flyleaf_book_title', 'Persuasion' );
		$this->assertSame( array( 'M', 'P' ), $this->select( $this->index(), '//h2' ) );
		$this->assertGreaterThan( 0, $scans );
		delete_post_meta( $id, 'flyleaf_book_title' );
		$this->assertSame( array( 'E', 'M' ), $this->select( $this->index(), '//h2' ) );
		wp_delete_post( $id, true );
		$this->assertSame( array( 'M' ), $this->select( $this->index(), '//h2' ) );
	}

	/**
	 * A subtitle is marked, each title and name has its own direction, and markup in a post's title does not split a word.
	 */
	public function test_real_titles(): void {
		$this->create_review( array( 'author' => 'Ada Quill' ), array( 'post_title' => 'The 2<sup>nd</sup> Tide' ) );
		$this->create_review( array( 'author' => 'Ada Quill' ), array( 'post_title' => 'Kelp: A Life at Sea' ) );
		$this->create_review( array( 'author' => 'עמוס עוז' ), array( 'post_title' => 'מיכאל שלי (1968)' ) );
		$html = $this->index();

		$this->assertSame( array( 'The 2nd Tide', 'Kelp: A Life at Sea', 'מיכאל שלי (1968)' ), $this->select( $html, self::BOOKS . '[@dir="auto"]' ) );
		$this->assertSame( array( 'A Life at Sea' ), $this->select( $html, '//*[@class="flyleaf-subtitle"]/text()' ) );
		$this->assertSame( array( 'Ada Quill', 'עמוס עוז' ), $this->select( $this->index( array( 'groupBy' => 'author' ) ), '//li/bdi' ) );
	}
}
