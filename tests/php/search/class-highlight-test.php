<?php
/**
 * What a loop says about its search, and what it marks.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use Flyleaf\Search\Text\Marker;

use function Flyleaf\Search\Index\catch_up;
use function Flyleaf\Search\Text\search_words;
use function Flyleaf\Search\Text\terms;
use function Flyleaf\Shared\Text\plain_text;

/**
 * What a loop says about its search, and what it marks.
 */
class Highlight_Test extends Test_Case {

	/**
	 * Marks HTML, with brackets for the marks.
	 *
	 * @param string $html The HTML.
	 * @param string $text The search text.
	 */
	private function mark( string $html, string $text ): string {
		return str_replace( array( '<mark class="flyleaf-match">', '</mark>' ), array( '[', ']' ), Marker::mark( $html, search_words( $text ) ) );
	}

	/**
	 * Publishes and indexes two reviews.
	 */
	private function stock(): void {
		$this->shelve(
			array(
				'The Hobbit' => array(
					'author'    => 'J.R.R. Tolkien',
					'publisher' => 'Hobbit Press',
					'series'    => 'Hobbit Tales',
				),
				'Emma'       => array( 'author' => 'Jane Austen' ),
			)
		);
		catch_up();
	}

	/**
	 * Marking follows the rules of matching.
	 */
	public function test_marks_what_matches(): void {
		$cases = array(
			array( 'bronte', 'Anne [Brontë]' ),
			array( 'bronte', "[Bronte\u{0308} Bront&euml;]" ),
			array( 'jrr tolk', '[J.R.R]. [Tolk]ien' ),
			array( 'j.r.r.', '[J. R. R]. Rings' ),
			array( 'enders', '[Ender&#8217;s] Game' ),
			array( "ender's", '[Ender’s] Shadow' ),
			array( 'the wiz', '[The] Other Theory of [Wiz]ards' ),
			array( 'spider-man', '[Spider Man]' ),
			array( 'spiderman', '<em>[Spider]</em>[-Man]' ),
			array( 'man', 'Spider-[Man], Wo<b>man</b>, Wo<br>[man]' ),
			array( 'war and', '[War &amp;] Sand' ),
			array( 'amp', 'War &amp; Peace' ),
			array( 'c++', '[C++] and C' ),
			array( 'strasse', '[Straße]' ),
			array( 'МИР', 'Война и [мир]' ),
			array( 'のカフ', '海辺[のカフ]カ' ),
			array( '海', '[海]辺のカフカ' ),
			array( 'leguin', 'Ursula [Le Guin]' ),
			array( 'middle march', '[Middlemarch]' ),
			array( 'henry 5', '[Henry V]' ),
			array( '어린왕자', '[어린 왕자]' ),
			array( 'ココロ', '[こころ]' ),
			array( 'كليله', '[کلیله] و دمنه' ),
			array( 'emma', '<a title="a > emma" href="/emma">[Emma]</a><script>emma</script><!-- emma -->' ),
		);
		foreach ( $cases as list( $text, $expected ) ) {
			$this->assertSame( $expected, $this->mark( str_replace( array( '[', ']' ), '', $expected ), $text ) );
		}
	}

	/**
	 * Marks add nothing but themselves, and every term that the index would store gets one.
	 */
	public function test_random_titles_stay_intact(): void {
		$dice   = new Dice( 3 );
		$pieces = array( 'amp', 'em', 'Brontë', 'J. R.', 'ß', 'ﬁ', '海辺', 'ガ', '한', '📚', 'C++', '1,000', ' ', ' ', '-', '’', '.', ' &amp; ', '&#8217;', '&eacute;', '&lt;', '<em>', '</em>', '<br>', '<a title="em > amp">' );

		for ( $round = 0; $round < 400; $round++ ) {
			$html  = $dice->text( $pieces, 9 ) . ' end';
			$term  = $dice->pick( terms( plain_text( $html ) ) );
			$found = $this->mark( $html, $term );

			$this->assertSame(
				$html,
				strtr(
					$found,
					array(
						'['     => '',
						']'     => '',
						'&#45;' => '-',
					)
				)
			);
			$this->assertStringContainsString( '[', $found, "$term in $html" );
			$this->assertDoesNotMatchRegularExpression( '/<[^>]*[\[\]]|"[^"<]*[\[\]][^"<]*">|&#?\w*[\[\]][#\w\[\]]*;|\[[^\]]*[<\[]/', $found );
		}
	}

	/**
	 * A title and a field read the same with marks as without, after WordPress has texturized the page.
	 */
	public function test_marks_do_not_change_the_text(): void {
		$cases = array(
			'Winnie-the-Pooh'         => 'winnie the pooh',
			'Up-and-Down - A "Tale"'  => 'up and down tale',
			"Ender's 'Game' ... 4x4s" => 'ender game 4x4',
			'xn--abc 2x4x8'           => 'xn 2x',
			'Re:D Pre- and Post-War'  => 're pre and post war',
		);
		$read  = fn( string $url ) => $this->select( $this->render_page( $url ), '//li//h2 | //li//p[a]' );
		update_option( 'use_smilies', 1 );

		foreach ( $cases as $title => $text ) {
			$id = $this->create_review( array( 'author' => $title ), array( 'post_title' => $title ) );
			$this->assertSame( $read( '/' ), $read( '/?s=' . rawurlencode( $text ) ) );
			$this->assertNotEmpty( $this->select( $this->render_page( '/?s=' . rawurlencode( $text ) ), '//h2//mark' ) );
			wp_delete_post( $id, true );
		}
	}

	/**
	 * Only the loop that is searching is marked: not its neighbour, one inside it, or one with a saved term.
	 */
	public function test_marks_one_loop(): void {
		$this->stock();
		$bound = fn( string $key ) => '<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"' . $key . '"}}}}} --><p class="' . $key . '"></p><!-- /wp:paragraph -->';
		$card  = $this->loop( 2 ) . '<!-- wp:post-title /-->' . implode( '', array_map( $bound, array( 'title', 'author', 'series', 'publisher' ) ) );
		$this->use_template( 'home', str_replace( '<!-- wp:post-title /-->', $card, $this->loop( 1 ) ) . $this->loop( 3 ) . $this->loop( 4, array( 'search' => 'hobbit' ) ) );

		$html = $this->render_page( '/?instant-search-1=tolkein+hobbit' );

		$this->assertSame( array( 'Hobbit', 'Hobbit', 'Tolkien', 'Hobbit' ), $this->select( $html, '//mark' ) );
		$this->assertSame( array( 'Tolkien' ), $this->select( $html, '//p[contains(@class, "author")]/a/mark' ) );
		$this->assertSame( array( 'The Hobbit' ), $this->titles( $html, 4 ) );
		$this->assertSame( array(), $this->select( $this->render_page( '/' ), '//mark' ) );
	}

	/**
	 * The status line names a correction or a refusal, in instant and ordinary searches.
	 */
	public function test_status_line(): void {
		$this->stock();
		$refusal = 'Use at most 12 words and 200 characters.';
		$cases   = array(
			'tolkien'                 => '1 result for “tolkien”',
			'tolkein'                 => 'Showing results for “tolkien” (1 found)',
			'zzzzzz'                  => '0 results for “zzzzzz”',
			str_repeat( 'emma+', 13 ) => $refusal,
			str_repeat( 'a', 2000 )   => $refusal,
		);

		foreach ( array( '/?s=', '/?instant-search=' ) as $url ) {
			foreach ( $cases as $text => $expected ) {
				$this->assertSame( array( $expected ), $this->select( $this->render_page( $url . $text ), '//p[@class="flyleaf-search-status"]' ) );
			}
			$this->assertSame( array( 'Tolkien' ), $this->select( $this->render_page( $url . 'tolkein' ), '//mark' ) );
		}
	}
}
