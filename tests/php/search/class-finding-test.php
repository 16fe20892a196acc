<?php
/**
 * What a search finds, and in which order.
 *
 * @package Flyleaf
 */

namespace Flyleaf\Tests\Search;

use Flyleaf\Query\Query_Var;
use Flyleaf\Search\Index;
use Flyleaf\Search\Results\Results;
use Flyleaf\Tests\Dice;
use Flyleaf\Tests\Test_Case;

use function Flyleaf\Search\Text\edit_distance;
use function Flyleaf\Shared\restart_job;

/**
 * What a search finds, and in which order.
 */
final class Finding_Test extends Test_Case {

	/**
	 * Publishes a small library.
	 */
	protected function setUp(): void {
		$this->shelve(
			array(
				'Jane Eyre'             => array( 'author' => 'Charlotte Brontë' ),
				'The Hobbit'            => array( 'author' => 'J.R.R. Tolkien' ),
				'Roverandom'            => array( 'author' => 'J. R. R. Tolkien' ),
				'Ender’s Game'          => array( 'author' => 'Orson Scott Card' ),
				'A Wizard of Earthsea'  => array(
					'author' => 'Ursula K. Le Guin',
					'isbn'   => '9780553383041',
				),
				'The Dispossessed'      => array( 'author' => 'Ursula K. Le Guin' ),
				'1984'                  => array( 'author' => 'George Orwell' ),
				'Effective C++'         => array( 'author' => 'Scott Meyers' ),
				'Programming in C'      => array( 'author' => 'Stephen Kochan' ),
				'Мёртвые души'          => array( 'author' => 'Николай Гоголь' ),
				'紅樓夢'                   => array( 'author' => '曹雪芹' ),
				'ノルウェイの森'               => array( 'author' => '村上春樹' ),
				'The Idiot'             => array( 'author' => 'Fyodor Dostoevsky' ),
				'Spider-Man'            => array( 'series' => 'Großstadt' ),
				'Pride &amp; Prejudice' => array( 'author' => 'Jane Austen' ),
				'20,000 Leagues'        => array( 'post' => array( 'post_content' => '<!-- wp:paragraph --><p class="wet">A [gallery ids="1"]<em>sub</em>marine.</p><!-- /wp:paragraph -->' ) ),
			)
		);
	}

	/**
	 * The stored titles that the home page finds, in order.
	 *
	 * @param string $text The search text.
	 */
	private function find( $text ) {
		$this->go_to( '/?instant-search=' . rawurlencode( $text ) );
		return array_column( $GLOBALS['wp_query']->posts, 'post_title' );
	}

	/**
	 * What the home page searches for instead.
	 *
	 * @param string $text The search text.
	 */
	private function correction( $text ) {
		$this->find( $text );
		return get_query_var( Query_Var::CORRECTION, null );
	}

	/**
	 * Case, accents, punctuation, script and word order do not matter.
	 */
	public function test_spellings_that_find_a_book() {
		$cases = array(
			'Jane Eyre'             => array( 'bronte', 'BRONTË', "bronte\u{0308}", 'eyre charl', 'ｅｙｒｅ' ),
			'The Hobbit'            => array( 'jrr tolkien hobbit', 'hobbit j. r. r. tolkien', 'j.r.r. hob', '"the hobbit"' ),
			'Roverandom'            => array( 'jrr tolkien rover', 'j.r.r. rover' ),
			'Ender’s Game'          => array( 'enders game', "ender's game", 'ender game', 'game ender’s' ),
			'A Wizard of Earthsea'  => array( 'le guin wizard', '9780553383041', '978-0-553-38304-1', '0553383043', '0 553 38304 3', 'wizard 0-553-38304-3' ),
			'1984'                  => array( '1984', '198' ),
			'Effective C++'         => array( 'C++', 'c++ effective' ),
			'Мёртвые души'          => array( 'мертвые', 'ГОГОЛЬ ду', 'ме' ),
			'紅樓夢'                   => array( '紅樓', '樓夢', '夢', '雪芹 紅' ),
			'ノルウェイの森'               => array( 'ノルウェイ', 'の森', '村上' ),
			'Spider-Man'            => array( 'spiderman', 'spider man', 'spider-m', 'grossstadt' ),
			'Pride &amp; Prejudice' => array( 'pride and prejudice', 'pride & prej' ),
			'20,000 Leagues'        => array( '20000', '20,000', 'submarine' ),
		);
		foreach ( $cases as $title => $texts ) {
			foreach ( $texts as $text ) {
				$this->assertSame( array( (string) $title ), $this->find( $text ), $text );
				$this->assertNull( $this->correction( $text ), $text );
			}
		}
	}

	/**
	 * Every word must match, only the last as a prefix, and markup never.
	 */
	public function test_what_finds_nothing() {
		foreach ( array( 'paragraph', 'wet', 'gallery', 'amp', '紅夢', 'qqqqqq', '%', '_' ) as $text ) {
			$this->assertSame( array(), $this->find( $text ), $text );
		}
		foreach ( array( 'hobbit austen', 'hob tolkien' ) as $text ) {
			$this->assertSame( array(), $this->rest( 'GET', 'wp/v2/posts', array( 'search' => $text ) )->get_data(), $text );
			$this->find( $text );
			$this->assertTrue( get_query_var( Query_Var::IS_PARTIAL ), $text );
		}
	}

	/**
	 * An exact title comes first, then titles, authors and series, terms, and text.
	 */
	public function test_ranking() {
		$this->shelve(
			array(
				'It'          => array(),
				'Get It Done' => array(),
				'Italy'       => array(),
				'By one'      => array( 'author' => 'Cousin It' ),
				'Shelved'     => array( 'post' => array( 'tags_input' => array( 'it' ) ) ),
				'Mentions'    => array( 'post' => array( 'post_content' => 'It it it.' ) ),
			)
		);
		$expected = array( 'It', 'Get It Done', 'Italy', 'By one', 'Shelved', 'Mentions' );
		$this->assertSame( $expected, $this->find( 'it' ) );

		$this->create_post( array( 'post_title' => 'Hobbit cooking' ) );
		$this->assertSame( array( 'The Hobbit', 'Hobbit cooking' ), $this->find( 'hobbit' ) );

		$this->go_to( '/?s=it' );
		$this->assertSame( $expected, array_column( $GLOBALS['wp_query']->posts, 'post_title' ) );
	}

	/**
	 * The ordinary search finds pages and ordinary posts too.
	 */
	public function test_ordinary_search() {
		$this->create_post(
			array(
				'post_type'    => 'page',
				'post_title'   => 'About',
				'post_content' => 'I began with Brontë.',
			)
		);
		foreach ( array( '/?s=bronte', '/search/bront%C3%AB/' ) as $url ) {
			$this->assertSame( array( 'Jane Eyre', 'About' ), $this->titles( $this->render_page( $url ) ), $url );
		}
		$this->assertSame( array( 'Jane Eyre' ), $this->find( 'bronte' ) );
	}

	/**
	 * A word that finds nothing is corrected.
	 */
	public function test_corrections() {
		$cases = array(
			'tolkein'       => 'tolkien',
			'hobit tolkein' => 'hobbit tolkien',
			'olkien'        => 'tolkien',
			'rolkien'       => 'tolkien',
			'tolkei'        => 'tolkien',
			'dostoyevski'   => 'dostoevsky',
			'jnae eyre'     => 'jane eyre',
			'гогль'         => 'гоголь',
			'submarnie'     => null,
			'1985'          => null,
		);
		foreach ( $cases as $typed => $meant ) {
			$this->assertSame( $meant, $this->correction( (string) $typed ), (string) $typed );
			$this->assertSame( null === $meant ? array() : $this->find( $meant ), $this->find( (string) $typed ) );
		}
		$this->assertNull( $this->correction( 'tolkein austen' ) );
	}

	/**
	 * The quick distance agrees with a plain one.
	 */
	public function test_distance() {
		$plain = function ( array $a, array $b ) use ( &$plain ) {
			if ( ! $a || ! $b ) {
				return count( $a ) + count( $b );
			}
			$swap = count( $a ) > 1 && count( $b ) > 1 && $a[0] === $b[1] && $a[1] === $b[0] ? 1 + $plain( array_slice( $a, 2 ), array_slice( $b, 2 ) ) : 9;
			return min( $swap, 1 + $plain( array_slice( $a, 1 ), $b ), 1 + $plain( $a, array_slice( $b, 1 ) ), (int) ( $a[0] !== $b[0] ) + $plain( array_slice( $a, 1 ), array_slice( $b, 1 ) ) );
		};
		$dice  = new Dice( 3 );
		for ( $run = 0; $run < 300; $run++ ) {
			$letters = $dice->pick( array( array( 'a', 'b', 'c' ), array( 'а', 'б', 'я' ) ) );
			$a       = $dice->text( $letters, 5 );
			$b       = $dice->text( $letters, 5 );
			$this->assertSame( min( 3, $plain( mb_str_split( $a ), mb_str_split( $b ) ) ), min( 3, edit_distance( $a, $b, 2 ) ), "$a $b" );
		}
	}

	/**
	 * Any title is found by itself, and first.
	 */
	public function test_any_title_finds_itself() {
		$dice = new Dice( 11 );
		for ( $run = 0; $run < 30; $run++ ) {
			$title = $dice->text( array( 'é', 'x', 'Z', '’', '-', '. ', ' ', '7', ',', '森', 'й', '++', '%', '\\', '"', '🐉', 'ß', str_repeat( 'я', 30 ) ), 6 ) . " n$run";
			$id    = $this->create_post( array( 'post_title' => $title ) );
			$this->find( $title );
			$this->assertSame( $id, $GLOBALS['wp_query']->posts[0]->ID ?? null, $title );
		}
	}

	/**
	 * Nothing hidden shows in results, counts or corrections, even to an administrator.
	 */
	public function test_hidden_posts() {
		$this->log_in_as( 'administrator' );
		$fields = array(
			'title'  => 'Zanzibar',
			'author' => 'Quentin Xylophone',
			'rating' => 5,
		);
		foreach ( array( 'draft', 'private', 'pending', 'trash', 'publish' ) as $status ) {
			$this->create_review(
				$fields,
				array(
					'post_title'    => "Secret $status",
					'post_content'  => 'Marmalade',
					'post_status'   => $status,
					'post_password' => 'publish' === $status ? 'pw' : '',
				)
			);
		}

		foreach ( array( 'index', 'plain' ) as $path ) {
			foreach ( array( 'zanzibar', 'xylophone', 'xylophnoe', 'marmalade' ) as $text ) {
				$this->assertSame( array(), $this->find( $text ), "$path $text" );
				$this->assertNull( $this->correction( $text ) );
			}
			$this->assertSame( array( 'Secret publish' ), $this->find( 'secret' ) );
			$this->assertArrayNotHasKey( 5, Results::of( $GLOBALS['wp_query'] )->counts()->stars );
			$this->go_to( '/?query-author=Quentin+Xylophone' );
			$this->assertSame( array(), $GLOBALS['wp_query']->posts );
			restart_job( Index\JOB );
		}
	}

	/**
	 * Overlong text finds nothing. At most it is looked up as a whole title.
	 */
	public function test_overlong_text() {
		$statements = array();
		add_filter(
			'query',
			function ( $sql ) use ( &$statements ) {
				$statements[] = $sql;
				return $sql;
			}
		);
		$this->assertSame( array( 'The Hobbit' ), $this->find( str_repeat( 'hobbit ', 12 ) ) );
		$statements = array();
		foreach ( array( 'instant-search=' . str_repeat( 'hobbit+', 13 ), 'instant-search=' . str_repeat( 'hobbit', 34 ), 's=' . str_repeat( 'hobbit', 400 ) ) as $query ) {
			$this->go_to( "/?$query" );
			$this->assertSame( array(), $GLOBALS['wp_query']->posts );
			$this->assertTrue( Results::of( $GLOBALS['wp_query'] )->criteria->is_too_long() );
		}
		$this->assertCount( 1, preg_grep( '/hobbit/', $statements ) );
		$this->assertCount( 1, preg_grep( "/kind = 'exact'.*hobbit/", $statements ) );
	}

	/**
	 * Words count however they are joined, but a name with initials or hyphens is one.
	 */
	public function test_words_joined_by_punctuation() {
		foreach ( str_split( "/,;:_+|-.'" ) as $joint ) {
			$this->find( implode( $joint, array_fill( 0, 13, 'a' ) ) );
			$this->assertTrue( Results::of( $GLOBALS['wp_query'] )->criteria->is_too_long(), $joint );
		}
		$this->assertSame( array( 'The Hobbit' ), $this->find( str_repeat( 'j.r.r. hobbit ', 6 ) ) );
	}

	/**
	 * Symbols are found, and punctuation alone finds a title that is just that, without reading any post's text.
	 */
	public function test_punctuation_alone() {
		$this->create_post( array( 'post_title' => '?' ) );
		$this->assertSame( array( '?' ), $this->find( '?' ) );

		$this->shelve(
			array(
				'Loved it ★★★★★' => array( 'post' => array( 'post_content' => '❤️ ⭐⭐⭐⭐⭐' ) ),
				'Fine ★★★☆☆'     => array(),
			)
		);
		foreach ( array( '★★★★★', '⭐⭐⭐⭐⭐', '❤️', '❤ ★' ) as $text ) {
			$this->assertSame( array( 'Loved it ★★★★★' ), $this->find( $text ), $text );
		}

		foreach ( array( '-', '--', '.', '"', '- -', '…', '<' ) as $text ) {
			$statements = $this->statements_of( fn() => $this->assertSame( array(), $this->find( $text ), $text ) );
			$this->assertSame( array(), preg_grep( '/ LIKE /', $statements ), $text );
		}
	}

	/**
	 * Core reads a leading hyphen as "without", and orders such a search by invalid SQL. Any error is logged, which fails a test.
	 */
	public function test_leading_hyphen() {
		$this->log_in_as( 'editor' );
		$rest = fn( $search, $status ) => $this->rest( 'GET', 'wp/v2/posts', compact( 'search', 'status' ) + array( 'orderby' => 'relevance' ) )->get_data();

		foreach ( array( fn() => null, fn() => restart_job( Index\JOB ), fn() => add_filter( 'flyleaf_use_search_index', '__return_false' ) ) as $change ) {
			$change();
			foreach ( array( '/?s=-', '/?s=-&orderby=relevance', '/?s=-&feed=rss2' ) as $url ) {
				$this->go_to( $url );
				$this->assertContains( array_column( $GLOBALS['wp_query']->posts, 'post_title' ), array( array(), array( 'Spider-Man' ) ) );
			}
			$this->assertSame( array( 'Spider-Man' ), $this->find( '-man' ) );
			$this->assertCount( 1, $rest( '-man', 'publish' ) );
			$this->assertCount( 1, $rest( '-man', 'publish,draft' ) );
		}

		$params = array(
			'search'  => '-',
			'orderby' => 'relevance',
		);
		$this->assertSame( 200, $this->rest( 'GET', 'wp/v2/pages', $params )->get_status() );
	}

	/**
	 * A search's feed lists what its page does.
	 */
	public function test_feeds() {
		update_post_meta( get_page_by_path( 'roverandom', OBJECT, 'post' )->ID, 'flyleaf_book_rating', 5 );
		$cases = array(
			'/?s=tolkien&feed=rss2'                => array( 'Roverandom', 'The Hobbit' ),
			'/search/tolkein/feed/atom/'           => array( 'Roverandom', 'The Hobbit' ),
			'/?s=tolkien&query-rating=5&feed=rss2' => array( 'Roverandom' ),
			'/?s=paragraph&feed=rss2'              => array(),
		);
		foreach ( $cases as $url => $titles ) {
			$this->go_to( $url );
			$this->assertTrue( is_feed() );
			$this->assertSame( $titles, array_column( $GLOBALS['wp_query']->posts, 'post_title' ), $url );
		}
	}

	/**
	 * Another engine's answer stands, and the filters still narrow it.
	 */
	public function test_another_engine() {
		$ids = $this->shelve(
			array(
				'Good' => array( 'rating' => 5 ),
				'Poor' => array( 'rating' => 1 ),
				'Fine' => array( 'rating' => 4 ),
			)
		);
		add_filter(
			'posts_pre_query',
			function ( $posts, $query ) use ( $ids ) {
				$query->found_posts = 3;
				return 'hobbit' === $query->get( 's' ) ? array_values( 'ids' === $query->get( 'fields' ) ? $ids : array_map( 'get_post', $ids ) ) : $posts;
			},
			10,
			2
		);

		foreach ( array( '__return_true', '__return_false' ) as $use_index ) {
			add_filter( 'flyleaf_use_search_index', $use_index );
			$this->assertSame( array( 'Good', 'Poor', 'Fine' ), $this->find( 'hobbit' ) );
			$this->assertSame( 2, array_sum( wp_array_slice_assoc( Results::of( $GLOBALS['wp_query'] )->counts()->stars, array( 4, 5 ) ) ) );
			$this->go_to( '/?s=hobbit&query-rating=4' );
			$this->assertSame( array( 'Good', 'Fine' ), array_column( $GLOBALS['wp_query']->posts, 'post_title' ) );
		}
		$this->assertSame( array(), $this->find( 'tolkein' ) );
		$this->assertSame( array( 'The Idiot' ), $this->find( 'fyodor' ) );
	}

	/**
	 * A page searches once, however many blocks ask.
	 */
	public function test_one_search_a_request() {
		$this->use_template( 'home', $this->loop( 4, array(), '<!-- wp:search /-->' ) );
		$this->find( 'warm up' );
		$statements = $this->statements_of( fn() => $this->assertCount( 2, $this->titles( $this->render_page( '/?instant-search-4=tolkien' ) ) ) );
		$this->assertCount( 1, preg_grep( "/term >= 'tolkien'/", $statements ) );
		$this->assertSame( array(), preg_grep( '/tolkien%/', $statements ) );
	}
}
