<?php
/**
 * The server's side of the fixture that tests/unit/query/preview.test.ts also runs.
 *
 * @package Flyleaf
 */

namespace Flyleaf\Tests;

/**
 * The home page shows the posts that the editor's requests find.
 */
class Preview_Parity_Test extends Test_Case {

	/**
	 * Posts are numbered from 1, the oldest, to 20. Even ones have 5 stars, odd ones 3.5, and number 3 is sticky.
	 */
	public function test_the_site_and_the_preview_show_the_same_posts() {
		$books = array();
		foreach ( range( 1, 20 ) as $number ) {
			$books[ $number ] = array( 'rating' => $number % 2 ? 3.5 : 5 );
		}
		$ids = $this->shelve( $books );
		stick_post( $ids[3] );
		update_option( 'posts_per_page', 4 );

		foreach ( $this->fixture( 'loop-previews' ) as $page ) {
			$markup = '';
			foreach ( array_column( $page['loops'], 'attributes' ) as $index => $attributes ) {
				$markup .= $this->loop( $index, $attributes['query'] + array( 'order' => 'desc' ), '', array( 'flyleafLoop' => $attributes['flyleafLoop'] ?? array() ) );
			}
			$this->use_template( 'home', $markup );
			$html = $this->render_page( '/' );

			foreach ( $page['loops'] as $index => $loop ) {
				$request = array( 'excludeShown' => array_map( fn( $number ) => $ids[ $number ], $loop['request']['excludeShown'] ?? array() ) ) + $loop['request'];
				$found   = array_column( $this->rest( 'GET', 'wp/v2/posts', $request )->get_data(), 'id' );

				$this->assertSame( $loop['shown'], array_map( 'intval', $this->titles( $html, $index ) ), "Site, loop $index: {$page['name']}" );
				$this->assertSame( $loop['shown'], array_map( fn( $id ) => array_search( $id, $ids, true ), $found ), "Preview, loop $index: {$page['name']}" );
			}
		}
	}
}
