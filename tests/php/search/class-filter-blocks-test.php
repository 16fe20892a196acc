<?php
/**
 * The filter blocks offer links that narrow their loop.
 *
 * @package Flyleaf
 */

namespace Flyleaf\Tests;

use function Flyleaf\Search\Index\catch_up;

/**
 * The filter blocks offer links that narrow their loop.
 */
class Filter_Blocks_Test extends Test_Case {

	private const FILTERS = '<!-- wp:flyleaf/rating-filter /--><!-- wp:flyleaf/term-filter /--><!-- wp:flyleaf/sort /--><!-- wp:flyleaf/active-filters /-->';

	/**
	 * Post ids by title.
	 *
	 * @var array<string, int>
	 */
	private array $ids;

	/**
	 * Publishes three reviews, in Fiction, its child Gothic, and Verse.
	 */
	protected function setUp(): void {
		$this->ids = $this->shelve(
			array(
				'Emma'    => array( 'rating' => 4.5 ),
				'Dracula' => array( 'rating' => 3 ),
				'Odes'    => array( 'rating' => 4 ),
			)
		);

		$fiction = wp_insert_term( 'Fiction', 'category' )['term_id'];
		wp_set_post_categories( $this->ids['Emma'], $fiction );
		wp_set_post_categories( $this->ids['Dracula'], wp_insert_term( 'Gothic', 'category', array( 'parent' => $fiction ) )['term_id'] );
		wp_set_post_categories( $this->ids['Odes'], wp_insert_term( 'Verse', 'category' )['term_id'] );
	}

	/**
	 * The links of one kind of block.
	 *
	 * @param string $html   A page.
	 * @param string $block  The block's name, without the namespace.
	 * @param string $filter An XPath predicate.
	 * @return array<string, string> URLs by text.
	 */
	private function links( string $html, string $block, string $filter = '' ): array {
		$path = "//div[contains(@class, 'wp-block-flyleaf-$block')]//a$filter";

		return array_combine( $this->select( $html, $path ), $this->select( $html, "$path/@href" ) );
	}

	/**
	 * A large list's counts outlast the request, and follow each kind of change.
	 */
	public function test_counts_of_a_large_list(): void {
		$this->shelve( array_fill_keys( range( 1, 60 ), array( 'rating' => 2 ) ) );
		$counts = function (): array {
			wp_cache_flush();
			$html = $this->render_page( '/' );

			return array_values( preg_grep( '/^(4 stars|Verse)/', array_keys( $this->links( $html, 'rating-filter' ) + $this->links( $html, 'term-filter' ) ) ) );
		};
		$expect = function ( string ...$expected ) use ( $counts ): void {
			// As the end of the request that made the change does.
			catch_up();
			$this->assertSame( $expected, $counts() );
			$this->assertSame( array(), preg_grep( '/flyleaf_search|flyleaf_book_rating/', $this->statements_of( $counts ) ) );
		};

		$expect( '4 stars & up 2', 'Verse 1' );
		update_post_meta( $this->ids['Dracula'], 'flyleaf_book_rating', 4 );
		$expect( '4 stars & up 3', 'Verse 1' );
		wp_set_object_terms( $this->ids['Emma'], 'verse', 'category' );
		$expect( '4 stars & up 3', 'Verse 2' );
		wp_trash_post( $this->ids['Odes'] );
		$expect( '4 stars & up 2', 'Verse 1' );
	}

	/**
	 * Each filter counts under the others, and its links keep them but drop the page.
	 */
	public function test_counts_and_links(): void {
		add_action( 'pre_get_posts', fn( $query ) => $query->is_main_query() && $query->set( 'posts_per_page', 1 ), 30 );
		$html = $this->render_page( '/page/2/?query-rating=4&query-category=verse,fiction' );

		$this->assertSame(
			array(
				'Any rating'     => '/?query-category=verse%2Cfiction',
				'4 stars & up 2' => '/?query-category=verse%2Cfiction&query-rating=4',
				'3 stars & up 3' => '/?query-category=verse%2Cfiction&query-rating=3',
			),
			array_slice( $this->links( $html, 'rating-filter' ), 0, 3 )
		);
		$this->assertSame(
			array(
				'Fiction 1' => '/?query-rating=4&query-category=verse',
				'Verse 1'   => '/?query-rating=4&query-category=fiction',
			),
			$this->links( $html, 'term-filter', '[@aria-current]' )
		);
		$this->assertSame( array( '4 stars & up', 'Verse', 'Fiction', 'Clear all' ), array_keys( $this->links( $html, 'active-filters' ) ) );
		$this->assertSame( array(), $this->links( $html, '', '[not(@rel="nofollow")]' ) );
	}

	/**
	 * A choice that finds nothing can still be undone, even if it names no term.
	 */
	public function test_chosen_terms_stay(): void {
		$html = $this->render_page( '/?query-rating=5&query-category=gothic,1984&instant-search=emma&query-sort=title' );

		$this->assertSame( array( 'Gothic 0', '1984 0' ), array_keys( $this->links( $html, 'term-filter' ) ) );
		$this->assertSame( array( '5 stars 0' ), array_keys( $this->links( $html, 'rating-filter', '[@aria-current]' ) ) );
		$this->assertSame( '/?query-sort=title', $this->links( $html, 'active-filters' )['Clear all'] );
	}

	/**
	 * No archive offers its own term, and only a search offers relevance.
	 */
	public function test_no_pointless_choices(): void {
		$this->assertSame( array( 'Gothic 1' ), array_keys( $this->links( $this->render_page( '/category/fiction/' ), 'term-filter' ) ) );
		$this->assertSame( array(), $this->links( $this->render_page( '/category/fiction/gothic/' ), 'term-filter' ) );

		$html = $this->render_page( '/' );
		$this->assertArrayNotHasKey( 'Best match', $this->links( $html, 'sort' ) );
		$this->assertSame( array( 'Rating', 'Genre', 'Sort' ), $this->select( $html, '//summary' ) );
		$this->assertSame( array(), $this->links( $html, 'active-filters' ) );

		$orders = array(
			'/'                     => 'Newest first',
			'/?s=emma'              => 'Best match',
			'/?instant-search=emma' => 'Best match',
			'/?query-series=Emma'   => 'Reading order',
			'/?query-sort=length'   => 'Shortest first',
		);
		foreach ( $orders as $url => $order ) {
			$this->assertSame( array( $order => $url ), $this->links( $this->render_page( $url ), 'sort', '[@aria-current]' ) );
		}
	}

	/**
	 * A filter shows only if its loop has something to choose, and a visitor's search neither hides nor shows it.
	 */
	public function test_nothing_to_choose(): void {
		$filters = fn( string $url ) => array_values( array_intersect( $this->select( $this->render_page( $url ), '//summary' ), array( 'Genre', 'Shelf' ) ) );
		$expect  = function ( array $expected ) use ( $filters ): void {
			foreach ( array( '/', '/?instant-search=emma', '/?instant-search=zzzz', '/?query-rating=4', '/?s=odes' ) as $url ) {
				$this->assertSame( $expected, $filters( $url ), $url );
			}
		};

		$expect( array( 'Genre' ) );
		$this->assertSame( array(), $filters( '/category/verse/' ) );
		$this->assertSame( array(), $filters( '/category/verse/?instant-search=odes' ) );

		// As after an import.
		array_map( fn( int $id ) => wp_set_post_categories( $id, array() ), $this->ids );
		$this->create_post( array( 'post_type' => 'page' ) );
		$expect( array() );

		$this->create_review(
			array( 'rating' => 2 ),
			array(
				'post_status' => 'draft',
				'tags_input'  => array( 'unpublished' ),
			)
		);
		$expect( array() );

		wp_set_post_tags( $this->ids['Dracula'], 'owned' );
		$expect( array( 'Shelf' ) );
	}

	/**
	 * Names and labels stay text, and a slug in any script leads to its posts.
	 */
	public function test_text_stays_text(): void {
		wp_set_post_tags( $this->ids['Emma'], array( 'Проза & [gallery] "x"' ) );
		$this->use_template( 'home', $this->loop( 1, array(), '<!-- wp:flyleaf/term-filter {"taxonomy":"post_tag","label":"\u003ci\u003e","showCounts":false} /--><!-- wp:flyleaf/active-filters /-->' ) );

		$html = $this->render_page( '/' );
		$this->assertSame( array( '<i>' ), $this->select( $html, '//summary' ) );
		$links = $this->links( $html, 'term-filter' );
		$this->assertStringStartsWith( 'Проза & [gallery] ', key( $links ) );

		$html = $this->render_page( current( $links ) );
		$this->assertSame( array( 'Emma' ), $this->titles( $html ) );
		$this->assertSame( array( '/' ), array_values( $this->links( $html, 'term-filter', '[@aria-current]' ) ) );

		$html = $this->render_page( '/?query-1-author=' . rawurlencode( '"><img src=x>' ) . '&query-1-series=[gallery]' );
		$this->assertSame( array( 'Remove Author: "><img src=x>', 'Remove Series: [gallery]' ), $this->select( $html, '//a/@aria-label' ) );
		$this->assertSame( array(), $this->select( $html, '//img' ) );
	}

	/**
	 * Each loop has its own parameters. Only a live one has directives and a spoken count.
	 */
	public function test_two_loops(): void {
		$this->use_template( 'home', $this->loop( 1, array(), self::FILTERS ) . $this->loop( 2, array(), self::FILTERS, array( 'enhancedPagination' => false ) ) );
		$html = $this->render_page( '/?query-1-rating=4' );

		$this->assertSame(
			array( '/?query-1-rating=4&query-1-category=fiction', '/?query-1-rating=4&query-2-category=fiction#loop-2' ),
			$this->select( $html, '//a[. = "Fiction 1" or . = "Fiction 2"]/@href' )
		);
		$this->assertSame( array( '2 results' ), $this->select( $html, '//*[@role="status"]' ) );
		$this->assertSame( array(), $this->select( $html, '//div[contains(@class, "loop-2")]//@data-wp-interactive' ) );
		$this->assertSame( array( 'Emma', 'Dracula', 'Odes' ), $this->titles( $html, 2 ) );
	}

	/**
	 * More terms cost no more queries. A list is capped and folded, but never hides a chosen term.
	 */
	public function test_many_terms(): void {
		$this->use_template( 'home', $this->loop( 1, array(), '<!-- wp:flyleaf/term-filter {"taxonomy":"post_tag","display":"list"} /-->' ) );
		$queries = array();
		foreach ( array( 3, 3, 60 ) as $count ) {
			wp_set_post_tags( $this->ids['Emma'], array_map( fn( $n ) => "t$n", range( 1, $count ) ) );
			$this->render_page( '/?query-1-post_tag=t1,t60' );
			wp_cache_flush();
			$before    = get_num_queries();
			$html      = $this->render_page( '/?query-1-post_tag=t1,t60' );
			$queries[] = get_num_queries() - $before;
		}

		$this->assertLessThanOrEqual( $queries[1], $queries[2] );
		$this->assertCount( 21, $this->links( $html, 'term-filter' ) );
		$this->assertCount( 9, $this->links( $html, 'term-filter', '[not(ancestor::details)]' ) );
		$this->assertSame( array( 't1 1', 't60 1' ), array_keys( $this->links( $html, 'term-filter', '[@aria-current][not(ancestor::details)]' ) ) );
		$this->assertSame( array( '12 more', '39 smaller ones are not listed.' ), $this->select( $html, '//details/summary | //details/p' ) );
	}

	/**
	 * Outside a loop there is nothing to show.
	 */
	public function test_outside_a_loop(): void {
		$this->assertSame( '', do_blocks( self::FILTERS ) );
	}
}
