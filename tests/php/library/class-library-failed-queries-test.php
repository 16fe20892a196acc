<?php
/**
 * Tests of the Library while the database fails.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

/**
 * A failed query is an error, and never an answer.
 */
final class Library_Failed_Queries_Test extends Test_Case {

	/**
	 * Requests, each with the text of a query that it needs.
	 */
	public static function requests(): array {
		$list = fn( string $sql, array $params = array() ) => array( $sql, 'GET', '/wp/v2/posts', $params + array( 'library' => true ) );

		return array(
			'the list'           => $list( 'book_status IS NOT NULL' ),
			'its rows'           => $list( 'posts.* FROM' ),
			'a search'           => $list( 'post_title LIKE', array( 'search' => 'pearl' ) ),
			'a sort'             => $list( 'SUBSTR( book_post_title_key', array( 'orderby' => 'title' ) ),
			'a sort by pages'    => $list( 'THEN book_pages', array( 'libraryOrderby' => 'length' ) ),
			'missing covers'     => $list( 'featured.post_id', array( 'libraryCover' => false ) ),
			'the counts'         => array( 'AS `post_tag`', 'GET', '/flyleaf/v1/terms' ),
			'the genres'         => array( 'ORDER BY t.term_id', 'GET', '/flyleaf/v1/terms' ),
			'the existing pages' => array( 'AS marker', 'POST', '/flyleaf/v1/pages' ),
			'one existing page'  => array( 'posts WHERE ID = ', 'POST', '/flyleaf/v1/pages' ),
			'the latest year'    => array( 'AS `dates_read`', 'POST', '/flyleaf/v1/pages' ),
			'the menu'           => array( "post_type = 'wp_navigation'", 'GET', '/flyleaf/v1/pages' ),
			'adding a genre'     => array( 'term_relationships` (', 'POST', '/flyleaf/v1/reviews/<id>/terms', array( 'addNames' => array( 'Prose' ) ) ),
			'a review’s genres'  => array( 'tr.object_id IN', 'POST', '/flyleaf/v1/reviews/<id>/terms', array( 'addNames' => array( 'Prose' ) ) ),
		);
	}

	/**
	 * The answer is an error, no page or menu is added twice, and the review keeps its genre.
	 *
	 * @dataProvider requests
	 * @param string $sql    Part of the query that fails.
	 * @param string $method The request's method.
	 * @param string $route  Its route.
	 * @param array  $params Its parameters.
	 */
	public function test_request( string $sql, string $method, string $route, array $params = array() ): void {
		$this->log_in_as( 'administrator' );
		$verse = wp_insert_term( 'Verse', 'category' )['term_id'];
		$id    = $this->create_review( array( 'rating' => 4 ), array( 'post_category' => array( $verse ) ) );
		$this->rest( 'POST', '/flyleaf/v1/pages' );
		$posts  = fn() => get_posts( 'fields=ids&numberposts=-1&post_type[]=page&post_type[]=wp_navigation' );
		$before = $posts();

		$answer = $this->while_refusing(
			fn( string $query ) => str_contains( $query, $sql ),
			fn() => $this->rest( $method, str_replace( '<id>', (string) $id, $route ), $params + array( 'taxonomy' => 'category' ) )
		);

		$this->assertSame( 'flyleaf_database_error', $answer->get_data()['code'] ?? 'no error' );
		$this->assertSame( $before, $posts() );
		$this->assertSame( array( $verse ), wp_get_post_categories( $id ) );
	}
}
