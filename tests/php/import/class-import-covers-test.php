<?php
/**
 * Covers, banners and hand-written reviews in Flyleaf's own export.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use function Flyleaf\Book\get_field;
use function Flyleaf\Import\Export\columns;

require_once __DIR__ . '/class-import-case.php';

/**
 * An attachment's ID never travels between sites.
 */
final class Import_Covers_Test extends Import_Case {

	private const ELSEWHERE = 'https://elsewhere.example/wp-content/uploads';

	/**
	 * An image in this site's media library, named cover.jpg.
	 *
	 * @var int
	 */
	private int $image;

	/**
	 * Adds the image.
	 */
	protected function setUp(): void {
		$this->log_in_as( 'editor' );
		$this->image = wp_insert_attachment( array( 'post_mime_type' => 'image/jpeg' ), 'cover.jpg' );
	}

	/**
	 * Imports a row of a Flyleaf export, and gives its outcome.
	 *
	 * @param array $book Its fields.
	 * @param array $post Its post data.
	 */
	private function import_own( array $book, array $post = array() ): array {
		$title = wp_unique_id( 'Book ' );
		$post += compact( 'title' ) + array( 'status' => 'publish' ) + $this->fixture( 'import-rules' )['fullRow']['post'];

		return $this->import( array( $this->row( $book + compact( 'title' ), compact( 'post' ) ) ), source: 'flyleaf' )[0];
	}

	/**
	 * Some of a post's cells in the export.
	 *
	 * @param int    $id       The post.
	 * @param string ...$names The columns.
	 */
	private function exported( int $id, string ...$names ): array {
		return array_map( fn( string $name ) => columns()[ $name ]( get_post( $id ) ), $names );
	}

	/**
	 * On the same site, the URL leads back to the attachment.
	 */
	public function test_a_cover_is_exported_as_its_url(): void {
		$id = $this->create_review( array( 'cover_id' => $this->image ) );

		list( $url ) = $this->exported( $id, 'book_cover_id' );

		$this->assertSame( wp_get_attachment_url( $this->image ), $url );
		$this->assertSame( $this->image, get_field( $this->import_own( array( 'cover_id' => $url ) )['postId'], 'cover_id' ) );
	}

	/**
	 * The cover comes before the featured image, and a banner is no cover.
	 */
	public function test_an_image_from_elsewhere_becomes_the_cover_link(): void {
		$cover    = self::ELSEWHERE . '/cover.jpg';
		$featured = array( 'image' => self::ELSEWHERE . '/featured.jpg' );
		$covers   = fn( array $outcome ) => array( get_field( $outcome['postId'], 'cover_id' ), get_field( $outcome['postId'], 'cover_url' ) );

		$this->assertSame( array( null, $cover ), $covers( $this->import_own( array( 'cover_id' => $cover ), $featured ) ) );
		$this->assertSame( array( null, $featured['image'] ), $covers( $this->import_own( array(), $featured ) ) );
		$this->assertSame( array( null, null ), $covers( $this->import_own( array(), $featured + array( 'hasBanner' => true ) ) ) );
	}

	/**
	 * The export says so, since the importing site cannot see the image.
	 */
	public function test_a_banner_is_marked(): void {
		$id = $this->create_review( array( 'author' => 'Homer' ), array( 'meta_input' => array( '_thumbnail_id' => $this->image ) ) );
		$this->assertSame( array( '' ), $this->exported( $id, 'featured_image_is_banner' ) );

		wp_update_attachment_metadata( $this->image, array_combine( array( 'width', 'height' ), array( 1200, 600 ) ) );
		$this->assertSame( array( 'yes' ), $this->exported( $id, 'featured_image_is_banner' ) );
	}

	/**
	 * Even one that is an image's ID here.
	 */
	public function test_a_number_is_never_a_cover(): void {
		$outcome = $this->import_own( array( 'cover_id' => $this->image ) );

		$this->assertNull( get_field( $outcome['postId'], 'cover_id' ) );
		$this->assertStringContainsString( 'Cover image is not valid. Enter a full address', $outcome['message'] );
	}

	/**
	 * The mark survives any number of moves, and a book being read keeps its post status.
	 */
	public function test_a_hand_written_review_stays_one(): void {
		$original = $this->create_review( array( 'author' => 'Homer' ) );
		$moved    = $this->import_own( array( 'status' => 'reading' ), array( 'isHandWritten' => true ) )['postId'];
		$imported = $this->import_own( array() )['postId'];

		$this->assertSame( '1', get_post_meta( $moved, '_flyleaf_hand_written', true ) );
		$this->assertSame( 'publish', get_post_status( $moved ) );
		$this->assertSame( array( 'yes', 'yes', '' ), array_map( fn( int $id ) => $this->exported( $id, 'hand_written' )[0], array( $original, $moved, $imported ) ) );
	}
}
