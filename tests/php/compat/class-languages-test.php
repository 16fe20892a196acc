<?php
/**
 * The index and statistics beside a stand-in for Polylang.
 *
 * @package Flyleaf
 */

namespace Flyleaf\Tests\Compat;

use Flyleaf\Tests\Test_Case;

use function Flyleaf\Search\name_url;

/**
 * The index and statistics beside a stand-in for Polylang.
 */
final class Languages_Test extends Test_Case {

	/**
	 * Each language counts its own reviews, whichever was asked for first, and keeps its figures while the other is read.
	 */
	public function test_one_language_at_a_time() {
		register_taxonomy( 'language', 'post' );
		$books = array(
			'The Plague' => 'en_US',
			'The Fall'   => 'en_US',
			'La Peste'   => 'fr_FR',
		);
		foreach ( $books as $title => $locale ) {
			$fields = array(
				'title'    => $title,
				'author'   => 'Albert Camus',
				'length'   => 100,
				'finished' => '2020-05-01',
			);
			wp_set_object_terms( $this->create_review( $fields ), $locale, 'language' );
		}

		$current = '';
		add_filter(
			'locale',
			function () use ( &$current ) {
				return $current;
			}
		);
		add_action(
			'parse_query',
			function ( $query ) {
				$clause = array(
					'taxonomy' => 'language',
					'field'    => 'name',
					'terms'    => get_locale(),
				);
				$query->set( 'tax_query', array( $clause ) );
			}
		);

		$expected = array(
			'en_US' => array( 'The Fall', 'The Plague', 'The Fall', 'The Plague', '2', '200' ),
			'fr_FR' => array( 'La Peste', 'La Peste', '1', '100' ),
		);
		foreach ( array( 'en_US', 'fr_FR', 'en_US' ) as $current ) {
			$html       = '';
			$statements = $this->statements_of(
				function () use ( &$html ) {
					$html = do_blocks( '<!-- wp:flyleaf/review-index /--><!-- wp:flyleaf/review-index {"groupBy":"author"} /--><!-- wp:flyleaf/reading-statistics /-->' );
				}
			);
			$this->assertSame( $expected[ $current ], $this->select( $html, '//li[@class="flyleaf-index__book"]//a | //dd' ), $current );
		}
		$this->assertSame( array(), preg_grep( '/flyleaf_book_/', $statements ) );
	}

	/**
	 * A plugin that narrows queries for some visitors does not get another visitor's figures.
	 */
	public function test_narrowed_in_one_language() {
		$ids   = $this->shelve( array_fill_keys( array( 'Emma', 'Kim' ), array( 'author' => 'A' ) ) );
		$total = fn() => $this->select( do_blocks( '<!-- wp:flyleaf/reading-statistics /-->' ), '//dd' );

		$this->assertSame( array( '2' ), $total() );
		add_action( 'pre_get_posts', fn( $query ) => $query->set( 'post__not_in', array( $ids['Kim'] ) ) );
		$this->assertSame( array( '1' ), $total() );
	}

	/**
	 * An author's link stays in the visitor's language, wherever the posts are listed.
	 */
	public function test_links() {
		add_filter(
			'home_url',
			function ( $url ) {
				// phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals, WordPress.PHP.DevelopmentFunctions -- As the plugin does.
				$is_listed = array_intersect( array_column( apply_filters( 'pll_home_url_white_list', array() ), 'function' ), array_column( debug_backtrace(), 'function' ) );
				return $is_listed && get_option( 'home' ) . '/' === $url ? "{$url}fr/" : $url;
			}
		);

		$this->assertStringEndsWith( '/fr/?query-author=Camus', name_url( 'author', 'Camus' ) );
		update_option( 'show_on_front', 'page' );
		$this->assertStringEndsWith( '/fr/?s=&query-author=Camus', name_url( 'author', 'Camus' ) );
	}
}
