<?php
/**
 * The records that release 1.1 kept of its own work still do their jobs. When one of these fails, change the theme and not the fixture.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests\Site;

use RuntimeException;

use function Flyleaf\Adopt\saved_answers;
use function Flyleaf\Book\get_field;
use function Flyleaf\Book\is_review;

require_once __DIR__ . '/class-stored-data-case.php';

/**
 * Reads the adoptions, look-ups, imports, sorted shelves and added pages in tests/fixtures/1.1.
 */
final class Stored_Records_1_1_Test extends Stored_Data_Case {

	protected const RELEASE = '1.1';

	/**
	 * Logs in the owner.
	 */
	protected function setUp(): void {
		parent::setUp();
		wp_set_current_user( 1 );
	}

	/**
	 * A post's own words, mapped meta, and a plugin's post type. The first was looked up afterwards, and got a new genre.
	 */
	public function test_an_adoption_is_listed_and_undone(): void {
		$adoptions = array_column( $this->request( 'GET', 'adoptions' ), 'adoptionId', 'count' );
		$outcomes  = $this->request( 'DELETE', "adoptions/$adoptions[3]" )['outcomes'];

		$this->assertSame( array_fill_keys( array( 9110, 9111, 9112 ), 'restored' ), array_column( $outcomes, 'result', 'postId' ) );
		$this->assertSame( array(), array_filter( array( 9110, 9111, 9112 ), is_review( ... ) ) );
		$this->assertSame( array( 1 ), wp_get_post_categories( 9110 ) );
		$this->assertFalse( get_term_by( 'slug', 'comedy', 'category' ) );
		$this->assertSame( 'rcno_review', get_post_type( 9112 ) );
	}

	/**
	 * Its request was killed.
	 */
	public function test_an_unfinished_adoption_is_offered_again(): void {
		$rows = $this->request( 'GET', 'adoption' );

		$this->assertSame( array( 9113 => 'unfinished' ), array_column( $rows, 'source', 'postId' ) );
		$this->assertSame( 'Robert Louis Stevenson', $rows[0]['book']->author );
	}

	/**
	 * They are read as the dialog would send them.
	 */
	public function test_the_answers_apply_to_the_next_adoption(): void {
		$mapped = $this->create_post(
			array(
				'meta_input' => array(
					'writer' => 'Thomas Hardy',
					'score'  => '9',
				),
			)
		);
		$dashed = $this->create_post( array( 'post_title' => 'Book review: Charles Dickens – Oliver Twist' ) );

		$books = array_column( $this->request( 'GET', 'adoption', saved_answers() ), 'book', 'postId' );
		$this->assertSame( array( 'Thomas Hardy', 4.5 ), array( $books[ $mapped ]->author, $books[ $mapped ]->rating ) );
		$this->assertSame( 'Charles Dickens', $books[ $dashed ]->author );
	}

	/**
	 * A plugin's review that became a post, and a shelf that became a genre.
	 */
	public function test_old_addresses_redirect(): void {
		$moved = array(
			'/review/dracula/'      => '/dracula/',
			'/?rcno_review=dracula' => '/dracula/',
			'/tag/sea-stories/'     => '/category/the-sea/',
		);
		foreach ( $moved as $from => $to ) {
			try {
				$this->open( $from );
				$this->fail( "$from did not redirect." );
			} catch ( RuntimeException $redirect ) {
				$this->assertStringEndsWith( home_url( $to ), $redirect->getMessage() );
			}
		}
	}

	/**
	 * What was asked is not asked again, and a choice of covers still waits.
	 */
	public function test_a_look_up_goes_on_where_it_stopped(): void {
		$queues = $this->request( 'GET', 'lookup/library' );
		$this->assertSame( array( 9107 ), $queues['choice'] );
		$this->assertContains( 9106, $queues['name'] );
		$this->assertNotContains( 9107, $queues['name'] );

		$books = $this->request( 'GET', 'lookup/library/9107/choices' )['books'];
		$this->request( 'POST', 'lookup/library/9107/choices', array( 'cover' => $books[0]['cover_url'] ) );
		$this->assertSame( 1887, get_field( 9107, 'year' ) );
	}

	/**
	 * A later export moves an unread draft on, and still has the shelves' old names.
	 */
	public function test_an_import_is_recognised_continued_and_undone(): void {
		$imports = $this->request( 'GET', 'imports' );
		$this->assertSame( array( 'flyleaf', 'hardcover' ), array_column( $imports, 'source' ) );

		$again = array(
			'source' => 'hardcover',
			'status' => 'publish',
			'rows'   => array(
				array(
					'sourceId' => '3',
					'book'     => array( 'title' => 'Renamed since' ),
					'tags'     => array( 'sea-stories', 'bedside' ),
				),
			),
		);
		$this->assertSame( array( 9116 => true ), array_column( $this->request( 'POST', 'imports/second-import', $again ), 'updated', 'postId' ) );
		$this->assertSame( 'publish', get_post_status( 9116 ) );
		$this->assertSame( array( 'By the bed', 'The sea' ), wp_get_object_terms( 9116, array( 'category', 'post_tag' ), array( 'fields' => 'names' ) ) );

		$this->assertSame( range( 9115, 9118 ), $this->request( 'DELETE', "imports/{$imports[1]['importId']}" )['trashed'] );
	}

	/**
	 * They are known by their meta, whatever the owner makes of them.
	 */
	public function test_added_pages_open_and_are_not_added_twice(): void {
		$this->assertStringContainsString( 'Madame Bovary', $this->open( '/index/' ) );
		$this->assertStringContainsString( 'Madame Bovary', $this->open( '/2025-in-books/' ) );
		$this->assertStringContainsString( 'a record of books read', $this->open( '/about/' ) );

		$pages = range( 9121, 9123 );
		foreach ( $pages as $id ) {
			wp_update_post(
				array(
					'ID'           => $id,
					'post_title'   => "Page $id",
					'post_name'    => "page-$id",
					'post_content' => 'Rewritten.',
				)
			);
		}
		$this->assertSame( $pages, array_column( $this->request( 'POST', 'pages' ), 'id' ) );
	}

	/**
	 * The answer of one of the theme's routes.
	 *
	 * @param string $method The HTTP method.
	 * @param string $route  Its path below the namespace.
	 * @param array  $params Its parameters.
	 */
	private function request( string $method, string $route, array $params = array() ): array {
		$response = $this->rest( $method, "/flyleaf/v1/$route", $params );
		$this->assertSame( 200, $response->get_status(), $route );

		return $response->get_data();
	}
}
