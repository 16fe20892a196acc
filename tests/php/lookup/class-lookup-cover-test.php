<?php
/**
 * Tests of saving a linked cover.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

require_once __DIR__ . '/class-open-library-case.php';

/**
 * Only a real image of a sensible size reaches the media library.
 */
final class Lookup_Cover_Test extends Open_Library_Case {

	/**
	 * Lets core's safe requests reach the mock's port.
	 */
	protected function setUp(): void {
		parent::setUp();
		add_filter( 'http_allowed_safe_ports', fn() => array( wp_parse_url( self::$mock, PHP_URL_PORT ) ) );
	}

	/**
	 * A rollback leaves files behind.
	 */
	protected function tearDown(): void {
		foreach ( $this->attachments() as $id ) {
			wp_delete_attachment( $id, true );
		}
	}

	/**
	 * The ids in the media library.
	 */
	private function attachments(): array {
		return get_posts(
			array(
				'post_type' => 'attachment',
				'fields'    => 'ids',
			)
		);
	}

	/**
	 * Saves a post's cover, and gives the answer.
	 *
	 * @param int   $id     The post.
	 * @param array $params The route's parameters.
	 */
	private function save( int $id, array $params = array() ): array {
		return $this->rest( 'POST', "/flyleaf/v1/lookup/posts/$id/cover", $params )->get_data();
	}

	/**
	 * The file's type comes from its content, and a second click downloads nothing.
	 */
	public function test_saves_a_cover_once_and_features_it(): void {
		$id    = $this->create_review( array( 'cover_url' => self::$mock . '/covers/b/id/7-L.jpg?default=false' ), array( 'post_title' => 'Ender\'s Q&amp;A \\ 2' ) );
		$saved = $this->save( $id );
		$image = $saved['attachmentId'];

		$this->assertTrue( $saved['featured'] );
		$this->assertSame( $image, get_post_thumbnail_id( $id ) );
		$this->assertSame( 'enders-qa-2-cover.png', basename( get_attached_file( $image ) ) );
		$this->assertSame( 180, wp_get_attachment_metadata( $image )['height'] );
		$this->assertSame( 'Cover of Ender\'s Q&A \\ 2', get_post_meta( $image, '_wp_attachment_image_alt', true ) );
		$this->assertSame( 'Cover of Ender\'s Q&amp;A \\ 2', get_post( $image )->post_title );

		$this->assertSame( $image, $this->save( $id )['attachmentId'] );
		$this->assertCount( 1, $this->requests() );
		$this->assertStringStartsWith( 'Flyleaf/', $this->requests( 'userAgent' )[0] );

		$this->assertFalse( $this->save( $id, array( 'url' => self::$mock . '/image/40x60' ) )['featured'] );
		$this->assertSame( $image, get_post_thumbnail_id( $id ) );
	}

	/**
	 * A banner stays, and a cover that the owner chose is never replaced.
	 */
	public function test_beside_a_banner_it_becomes_the_cover_image(): void {
		$id     = $this->create_review( array( 'cover_url' => self::$mock . '/image/40x60' ) );
		$banner = $this->save(
			$id,
			array(
				'url'     => self::$mock . '/image/120x40',
				'feature' => false,
			)
		)['attachmentId'];
		set_post_thumbnail( $id, $banner );

		$this->assertFalse( $this->save( $id, array( 'feature' => false ) )['isCoverImage'] );
		$saved = $this->save( $id );
		$this->assertSame( array( false, true ), array( $saved['featured'], $saved['isCoverImage'] ) );

		$this->assertFalse( $this->save( $id, array( 'url' => self::$mock . '/image/50x70' ) )['isCoverImage'] );
		$this->assertSame( $banner, get_post_thumbnail_id( $id ) );
		$this->assertSame( (string) $saved['attachmentId'], get_post_meta( $id, 'flyleaf_book_cover_id', true ) );
	}

	/**
	 * As the featured image it would count as a banner.
	 */
	public function test_a_wide_cover_is_not_featured(): void {
		$id = $this->create_review( array( 'cover_url' => self::$mock . '/image/120x40' ) );

		$this->assertTrue( $this->save( $id )['isCoverImage'] );
		$this->assertFalse( has_post_thumbnail( $id ) );
	}

	/**
	 * The editor sends what it has not saved yet, and sets the featured image itself.
	 */
	public function test_takes_unsaved_values_and_follows_a_redirect(): void {
		$this->play(
			array(),
			array(
				'status'  => 302,
				'headers' => array( 'Location' => self::$mock . '/image/40x60' ),
			)
		);
		$id    = $this->create_post( array( 'post_title' => 'Auto Draft' ) );
		$saved = $this->save(
			$id,
			array(
				'url'     => self::$mock . '/covers/b/id/7-L.jpg',
				'title'   => '雪国',
				'feature' => false,
			)
		);

		$this->assertSame( 'Cover of 雪国', get_the_title( $saved['attachmentId'] ) );
		$this->assertSame( 60, wp_get_attachment_metadata( $saved['attachmentId'] )['height'] );
		$this->assertFalse( has_post_thumbnail( $id ) );
	}

	/**
	 * A large cover is two redirects away, on another host. The next one waits its turn.
	 */
	public function test_follows_a_cover_to_the_archive(): void {
		add_filter( 'http_request_host_is_external', fn( $is_external, $host ) => 'localhost' === $host, 10, 2 );
		$id    = $this->create_review( array( 'cover_url' => self::$mock . '/covers/b/id/302-L.jpg?default=false' ) );
		$image = $this->save( $id )['attachmentId'];
		$this->save( $id, array( 'url' => self::$mock . '/covers/b/id/7-L.jpg' ) );

		$this->assertSame( 500, wp_get_attachment_metadata( $image )['height'] );
		$times = $this->requests( 'at' );
		$this->assertCount( 4, $times );
		$this->assertGreaterThanOrEqual( 1000, $times[3] - $times[0] );
	}

	/**
	 * Each gets its own message, and leaves no file.
	 */
	public function test_refuses_what_is_not_a_cover(): void {
		$this->shorten_timeouts();
		$files = array();
		add_filter(
			'wp_unique_filename',
			function ( $name, $extension, $folder ) use ( &$files ) {
				$files[] = $folder . $name;
				return $name;
			},
			10,
			3
		);
		$id    = $this->create_post();
		$cases = array(
			array( 'unreachable', '/gone' ),
			array( 'unreachable', '/a.jpg', array( 'status' => 500 ) ),
			array( 'unreachable', '/a.jpg', array( 'fault' => 'hang' ) ),
			array( 'not_image', '/a.jpg', array( 'body' => '' ) ),
			array( 'not_image', '/a.jpg', array( 'body' => '<html>Sign in to see this image.</html>' ) ),
			array( 'not_image', '/a.svg', array( 'body' => '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="60"/>' ) ),
			array( 'too_large', '/a.jpg', array( 'body' => str_repeat( 'x', 5 * MB_IN_BYTES + 1 ) ) ),
			array( 'too_large', '/a.jpg', array( 'body' => str_repeat( 'x', 11 * MB_IN_BYTES ) ) ),
			array( 'dimensions', '/image/1x1' ),
			array( 'dimensions', '/image/30x6001' ),
		);

		foreach ( $cases as $index => $case ) {
			$this->play( array(), ...array_slice( $case, 2 ) );
			$this->assertSame( "flyleaf_cover_$case[0]", $this->save( $id, array( 'url' => self::$mock . $case[1] ) )['code'], "Case $index" );
		}
		$this->assertSame( array(), $this->attachments() );
		$this->assertNotEmpty( $files );
		$this->assertSame( array(), array_filter( $files, 'file_exists' ) );
	}

	/**
	 * Open Library's covers share the look-up's pause. Other sites' do not.
	 */
	public function test_backs_off_from_open_library(): void {
		$this->exceed_limit();
		$id = $this->create_review( array( 'cover_url' => self::$mock . '/covers/b/id/7-L.jpg' ) );

		$this->assertSame( 'flyleaf_lookup_paused', $this->save( $id )['code'] );
		$this->assertSame( 'flyleaf_lookup_paused', $this->save( $id )['code'] );
		$this->assertCount( 1, $this->requests() );
		$this->play( array() );
		$this->assertTrue( $this->save( $id, array( 'url' => self::$mock . '/image/40x60' ) )['featured'] );
	}

	/**
	 * It takes the right to upload and to edit that post, and an address that core finds safe.
	 */
	public function test_refuses_before_downloading(): void {
		$cover  = array( 'cover_url' => self::$mock . '/image/40x60' );
		$others = $this->create_review( $cover );

		$this->assertSame( 'flyleaf_cover_missing', $this->save( $this->create_post() )['code'] );
		$this->assertSame( 'rest_invalid_param', $this->save( $others, array( 'url' => 'cover.jpg' ) )['code'] );
		$this->assertSame( 'rest_forbidden', $this->save( 999999 )['code'] );

		foreach ( array( 'subscriber', 'contributor', 'author' ) as $role ) {
			$this->log_in_as( $role );
			$id = 'author' === $role ? $others : $this->create_review( $cover, array( 'post_status' => 'draft' ) );
			$this->assertSame( 403, $this->save( $id )['data']['status'], $role );
		}

		remove_all_filters( 'http_allowed_safe_ports' );
		$this->assertSame( 'flyleaf_cover_unreachable', $this->save( $this->create_review( $cover ) )['code'] );

		wp_set_current_user( 0 );
		$this->assertSame( 401, $this->save( $others )['data']['status'] );
		$this->assertSame( array(), $this->requests() );
	}
}
