<?php
/**
 * Covers and banners.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use function Flyleaf\Book\image_shape;
use function Flyleaf\Sharing\book_data;

/**
 * Which image is the cover, and which shows above the review.
 */
final class Covers_Test extends Test_Case {

	/**
	 * The editor's TypeScript runs the same fixture.
	 */
	public function test_shapes() {
		foreach ( $this->fixture( 'cover-shapes' ) as $example ) {
			$this->assertSame( $example['shape'], image_shape( $this->create_image( $example['width'], $example['height'] ) ) );
		}
		$this->assertNull( image_shape( $this->create_post() ) );
	}

	/**
	 * The order of preference, on the page and in its structured data.
	 */
	public function test_the_cover_and_the_banner() {
		list( $upright, $square, $wide ) = array( $this->create_image( 400, 600 ), $this->create_image( 500, 500 ), $this->create_image( 1200, 630 ) );

		$url   = 'https://example.com/cover.jpg';
		$src   = fn( $image ) => array_filter( array( is_int( $image ) ? wp_get_attachment_url( $image ) : $image ) );
		$cases = array(
			// The featured image, `cover_id` and `cover_url`; then the cover, the banner, and whether the cover is whole.
			array( $upright, 0, $url, $upright, '', false ),
			array( $square, 0, $url, $square, '', true ),
			array( $upright, $square, $url, $square, '', true ),
			array( 0, $upright, '', $upright, '', false ),
			array( $wide, $upright, $url, $upright, $wide, false ),
			array( $wide, 0, $url, $url, $wide, false ),
			array( $wide, 0, '', '', $wide, false ),
			array( $wide, $wide, '', $wide, '', true ),
			array( $upright, 999999, '', $upright, '', false ),
		);
		foreach ( $cases as $number => list( $featured, $cover_id, $cover_url, $cover, $banner, $is_whole ) ) {
			$id = $this->create_review( array( 'author' => "Author $number" ) + array_filter( compact( 'cover_id', 'cover_url' ) ), array( 'post_content' => 'A review.' ) );
			set_post_thumbnail( $id, $featured );
			$html = $this->render_page( get_permalink( $id ) );

			$this->assertSame( $src( $cover ), $this->select( $html, "//figure[contains(@class, 'is-style-book-cover')]//img/@src" ), "Case $number" );
			$this->assertSame( $src( $banner ), $this->select( $html, '//main/figure//img/@src' ), "Case $number" );
			$this->assertSame( $is_whole, (bool) $this->select( $html, "//figure[contains(@class, 'is-uncropped')][not(descendant-or-self::*[contains(@style, '2/3')])]" ), "Case $number" );
			$this->assertSame( $src( $cover )[0] ?? null, book_data( $id )['image'] ?? null, "Case $number" );
		}
	}

	/**
	 * A chosen cover is a field, so a password hides it.
	 */
	public function test_a_protected_review_hides_its_cover() {
		$this->create_review( array( 'cover_id' => $this->create_image( 400, 600 ) ), array( 'post_password' => 'pw' ) );
		$html = $this->render_page( '/' );

		$this->assertCount( 1, $this->select( $html, '//main//div[contains(@class, "is-post")]' ) );
		$this->assertSame( array(), $this->select( $html, '//main//figure | //main//img' ) );
	}
}
