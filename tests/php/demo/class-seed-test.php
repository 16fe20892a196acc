<?php
/**
 * Tests of the demo content.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests\Demo;

use Flyleaf\Tests\Test_Case;

use function Flyleaf\Book\parse_value;

/**
 * The demo content is valid, and safe to add again.
 */
final class Seed_Test extends Test_Case {

	private const FOLDER = __DIR__ . '/../../../tools/demo';

	/**
	 * Each value is already in the form that the theme stores.
	 */
	public function test_every_value_is_accepted_unchanged(): void {
		foreach ( wp_json_file_decode( self::FOLDER . '/books.json', array( 'associative' => true ) ) as $entry ) {
			foreach ( $entry['book'] as $name => $value ) {
				// JSON does not tell a rating of 4 from 4.0.
				$expected = 'rating' === $name ? (float) $value : $value;

				$this->assertNotEmpty( $value, "{$entry['slug']}: $name" );
				$this->assertSame( $expected, parse_value( $name, $value ), "{$entry['slug']}: $name" );
			}
		}
	}

	/**
	 * The first run fills the site; the second leaves it as its owner had it.
	 *
	 * @requires extension gd
	 */
	public function test_seeding_twice_adds_nothing(): void {
		$this->create_post( array( 'post_name' => 'hello-world' ) );

		require self::FOLDER . '/seed.php';
		$posts = $this->all_posts();
		$ids   = array_column( $posts, 'ID', 'post_name' );

		$this->assertCount( 71, $posts );
		$this->assertArrayNotHasKey( 'hello-world', $ids );
		$this->assertSame( '9780141439518', get_post_meta( $ids['pride-and-prejudice'], 'flyleaf_book_isbn', true ) );
		$this->assertSame( array( 'Gothic' ), array_column( get_the_category( $ids['jane-eyre'] ), 'name' ) );
		$this->assertCount( 71, array_unique( array_column( $posts, 'post_date' ) ) );
		foreach ( array_column( $posts, 'post_content' ) as $content ) {
			$this->assertMatchesRegularExpression( '/sample (review|text), written for the Flyleaf demo/i', $content );
		}

		$this->assertSame(
			array( 'image/jpeg', 'audio/wav', 'video/webm', 'application/pdf', 'text/plain' ),
			array_column( get_attached_media( '', $ids['pride-and-prejudice'] ), 'post_mime_type' )
		);

		// The year's page names its year, and ranks the books that were best in it.
		$year = get_post( $ids['year-in-books'] )->post_content;
		$best = $this->select( $this->render_page( '/year-in-books/' ), "//ul[contains(@class, 'is-style-ranked')]//h3/a/@href" );
		$this->assertStringContainsString( '"year":"2026"', $year );
		$this->assertStringContainsString( '"bookFinished":"2026"', $year );
		$this->assertCount( 5, $best );
		foreach ( array_map( 'url_to_postid', $best ) as $id ) {
			$this->assertStringStartsWith( '2026', get_post_meta( $id, 'flyleaf_book_finished', true ) );
		}

		// The lists are filled in, and the wrap-up keeps its month.
		$this->assertCount( 10, $this->select( $this->render_page( '/ten-best-of-2025/' ), "//div[contains(@class, 'flyleaf-numbered')]/div" ) );
		$this->assertSame(
			array( 'What I read in January 2026', 'The Brothers Karamazov', 'The Moonstone', 'The Great Gatsby' ),
			$this->select( $this->render_page( '/january-2026-in-books/' ), "//div[contains(@class, 'entry-content')]//*[self::h2 or self::h3]" )
		);
		$this->assertCount( 4, $this->select( $this->render_page( '/about/' ), "//ul[@class='flyleaf-reading-list__books']/li" ) );

		update_option( 'blogname', 'Mine' );
		require self::FOLDER . '/seed.php';

		$this->assertEquals( $posts, $this->all_posts() );
		$this->assertSame( 'Mine', get_option( 'blogname' ) );
	}

	/**
	 * Every post and page.
	 *
	 * @return \WP_Post[]
	 */
	private function all_posts(): array {
		return get_posts(
			array(
				'post_type'   => array( 'post', 'page' ),
				'post_status' => 'any',
				'numberposts' => -1,
			)
		);
	}
}
