<?php
/**
 * A cover is as private as its review.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use PasswordHash;

// phpcs:disable WordPress.NamingConventions -- These tests fire plugins' hooks.

/**
 * The cover's file name and alternative text give the book away, and so does the picture.
 */
final class Locked_Covers_Test extends Test_Case {

	private const LOCKED = array( 'post_password' => 'secret' );

	/**
	 * Gives each image a page.
	 */
	protected function setUp(): void {
		parent::setUp();
		update_option( 'wp_attachment_pages_enabled', '1' );
		wp_set_current_user( 0 );
	}

	/**
	 * Forgets the password.
	 */
	protected function tearDown(): void {
		unset( $_COOKIE[ 'wp-postpass_' . COOKIEHASH ] );
		parent::tearDown();
	}

	/**
	 * Each kind of review that is not public, with each way of having a cover.
	 *
	 * @return array<string, array{array, string}>
	 */
	public static function reviews(): array {
		return array(
			'protected, featured'    => array( self::LOCKED, '_thumbnail_id' ),
			'protected, cover image' => array( self::LOCKED, 'flyleaf_book_cover_id' ),
			'protected, replaced'    => array( self::LOCKED, 'parent' ),
			'private'                => array( array( 'post_status' => 'private' ), '_thumbnail_id' ),
			'draft'                  => array( array( 'post_status' => 'draft' ), 'flyleaf_book_cover_id' ),
		);
	}

	/**
	 * A visitor finds it nowhere, and an editor in the media library.
	 *
	 * @dataProvider reviews
	 * @param array  $post The review.
	 * @param string $link How it has its cover.
	 */
	public function test_a_visitor_never_sees_it( array $post, string $link ): void {
		list( $id, $cover ) = $this->review( $post, $link );

		$this->assertSame( array(), $this->places_that_show( $id, $cover ) );
		$this->assertSame( 401, $this->rest( 'GET', "/wp/v2/media/$cover" )->get_status() );
		$this->assertSame( 0, (int) $this->rest( 'GET', '/wp/v2/media' )->get_headers()['X-WP-Total'] );

		$this->log_in_as( 'subscriber' );
		$this->assertSame( array(), $this->places_that_show( $id, $cover ) );

		$this->log_in_as( 'editor' );
		$this->assertSame( array(), array_diff( array( 'media', 'list', 'search' ), $this->places_that_show( $id, $cover ) ) );
	}

	/**
	 * Each place shows the cover of a public review, so the other tests would find it there.
	 */
	public function test_the_password_and_the_editor_see_what_the_public_would(): void {
		$places             = array( 'tile', 'page', 'embed', 'oEmbed', 'post', 'attachment page', 'attachment oEmbed', 'media', 'list', 'search' );
		list( $id, $cover ) = $this->review( array() );
		$this->assertSame( array(), array_diff( $places, $this->places_that_show( $id, $cover ) ) );

		wp_update_post( array( 'ID' => $id ) + self::LOCKED );
		$this->assertSame( array(), $this->places_that_show( $id, $cover ) );

		$this->log_in_as( 'editor' );
		$this->assertSame( array(), array_diff( $places, $this->places_that_show( $id, $cover ) ) );

		wp_set_current_user( 0 );
		require_once ABSPATH . WPINC . '/class-phpass.php';
		$_COOKIE[ 'wp-postpass_' . COOKIEHASH ] = ( new PasswordHash( 8, true ) )->HashPassword( 'secret' );
		$this->assertSame( array(), array_diff( $places, $this->places_that_show( $id, $cover ) ) );
	}

	/**
	 * With attachment pages off, core sends their addresses to the file.
	 *
	 * @dataProvider reviews
	 * @param array  $post The review.
	 * @param string $link How it has its cover.
	 */
	public function test_no_redirect_leads_to_it( array $post, string $link ): void {
		$cover   = $this->review( $post, $link )[1];
		$targets = function () use ( $cover ): string {
			$found = '';
			foreach ( array( '0', '1' ) as $has_pages ) {
				update_option( 'wp_attachment_pages_enabled', $has_pages );
				foreach ( array( "attachment_id=$cover", "p=$cover", "page_id=$cover", "attachment_id=$cover&feed=rss2" ) as $query ) {
					$this->go_to( "/?$query" );
					$found .= redirect_canonical( home_url( "/?$query" ), false ) . ' ';
				}
			}
			return $found;
		};

		$this->assertStringNotContainsString( 'zebulon', $targets() );
		$this->log_in_as( 'editor' );
		$this->assertStringContainsString( 'zebulon', $targets() );
	}

	/**
	 * The image stays public, but nothing says that the locked review has it.
	 */
	public function test_an_image_that_a_public_review_also_uses(): void {
		list( $id, $cover ) = $this->review( self::LOCKED + array( 'post_name' => 'locked' ), 'parent' );
		update_post_meta( $id, '_thumbnail_id', $cover );
		$public = $this->create_review( array( 'cover_id' => $cover ) );

		$media = rest_get_server()->response_to_data( $this->rest( 'GET', "/wp/v2/media/$cover" ), true );
		$this->assertStringContainsString( 'zebulon', $media['source_url'] );
		$this->assertNull( $media['post'] );
		$this->assertStringNotContainsString( 'locked', wp_json_encode( $media ) );
		$this->assertSame( array( $cover ), array_column( $this->rest( 'GET', '/wp/v2/media' )->get_data(), 'id' ) );
		$this->assertSame( array(), $this->rest( 'GET', '/wp/v2/media', array( 'parent' => $id ) )->get_data() );
		$this->assertSame( 0, $this->rest( 'GET', "/wp/v2/posts/$id" )->get_data()['featured_media'] );
		$this->assertStringContainsString( 'zebulon', $this->render_page( get_permalink( $public ) ) );

		wp_trash_post( $public );
		$this->assertSame( array(), $this->places_that_show( $id, $cover ) );
	}

	/**
	 * A protected post that is no review keeps its featured image, as in core.
	 */
	public function test_an_ordinary_protected_post(): void {
		list( $id, $cover ) = $this->review( self::LOCKED );
		delete_post_meta( $id, 'flyleaf_book_rating' );

		$places = array( 'tile', 'page', 'embed', 'oEmbed', 'post', 'attachment page', 'media', 'list' );
		$this->assertSame( array(), array_diff( $places, $this->places_that_show( $id, $cover ) ) );
	}

	/**
	 * An editor sends back what it was given.
	 */
	public function test_saving_keeps_the_featured_image(): void {
		require_once ABSPATH . 'wp-admin/includes/post.php';
		$this->log_in_as( 'author' );
		list( $id, $cover ) = $this->review( self::LOCKED );

		$given = $this->rest( 'GET', "/wp/v2/posts/$id", array( 'context' => 'edit' ) )->get_data();
		$saved = $this->rest( 'POST', "/wp/v2/posts/$id", array( 'featured_media' => $given['featured_media'] ) )->get_data();

		$this->assertSame( $cover, $saved['featured_media'] );
		$this->assertSame( 200, $this->rest( 'GET', "/wp/v2/media/$cover" )->get_status() );

		wp_set_current_user( 0 );
		wp_update_post( get_post( $id ) );
		wp_update_post( get_post( $cover ) );
		$this->assertSame( array( $cover, 'inherit' ), array( (int) get_post_meta( $id, '_thumbnail_id', true ), get_post( $cover )->post_status ) );
	}

	/**
	 * Yoast SEO stores the image when an editor saves, and sitemaps read the posts table.
	 */
	public function test_plugins(): void {
		list( $id, $cover ) = $this->review( self::LOCKED );
		$url                = wp_get_attachment_url( $cover );
		$page               = (object) array(
			'open_graph_images' => array( compact( 'url' ) + array( 'id' => $cover ) ),
			'twitter_image'     => $url,
			'model'             => (object) array(
				'object_type'             => 'post',
				'object_id'               => $id,
				'open_graph_image_source' => 'featured-image',
				'twitter_image_source'    => 'featured-image',
			),
		);
		add_filter( 'oembed_response_data', fn( $data ) => array( 'thumbnail_url' => $url ) + $data );

		$this->assertStringNotContainsString( 'zebulon', wp_json_encode( apply_filters( 'wpseo_frontend_presentation', $page ) ) );
		$this->assertArrayNotHasKey( 'thumbnail_url', get_oembed_response_data( $id, 600 ) );
		$this->assertTrue( apply_filters( 'jetpack_sitemap_image_skip_post', false, get_post( $cover ) ) );
		foreach ( array( 'wpseo_sitemap_entry', 'rank_math/sitemap/entry' ) as $hook ) {
			$this->assertEmpty( apply_filters( $hook, array( 'loc' => $url ), 'post', get_post( $cover ) ) );
			$this->assertNotEmpty( apply_filters( $hook, array( 'loc' => $url ), 'user', get_post( $cover ) ) );
		}
	}

	/**
	 * A failed query does not mean that no review has the image.
	 */
	public function test_a_failed_query_shows_nothing(): void {
		$cover = $this->review( self::LOCKED )[1];
		$ask   = function () use ( $cover ): void {
			$this->assertSame( 500, $this->rest( 'GET', "/wp/v2/media/$cover" )->get_status() );
			$this->assertSame( 500, $this->rest( 'GET', '/wp/v2/media' )->get_status() );
			$this->assertStringNotContainsStringIgnoringCase( 'zebulon', $this->render_page( "/?attachment_id=$cover" ) );
		};

		$this->while_failing( '/AS image_id/', $ask );
	}

	/**
	 * Creates a review of "Zebulon", which only its cover names.
	 *
	 * @param array  $post As for create_post().
	 * @param string $link The meta key that holds the cover, or `parent` if it is only attached.
	 * @return int[] The review and its cover.
	 */
	private function review( array $post, string $link = '_thumbnail_id' ): array {
		$id    = $this->create_review( array( 'rating' => 4 ), $post );
		$file  = 'zebulon-cover.png';
		$image = array(
			'post_title'     => 'Cover of Zebulon',
			'post_mime_type' => 'image/png',
			'post_author'    => 1,
		);
		$cover = wp_insert_attachment( $image, $file, 'parent' === $link ? $id : 0 );
		wp_update_attachment_metadata( $cover, compact( 'file' ) + array_combine( array( 'width', 'height' ), array( 400, 600 ) ) );
		if ( 'parent' !== $link ) {
			update_post_meta( $id, $link, $cover );
		}

		return array( $id, $cover );
	}

	/**
	 * The places that give the book's title to the current user.
	 *
	 * @return string[]
	 */
	private function places_that_show( int $id, int $cover ): array {
		$json   = fn( string $route, array $params = array() ) => wp_json_encode( rest_get_server()->response_to_data( $this->rest( 'GET', $route, $params ), true ) );
		$page   = fn( string $url ) => $this->render_page( $url ) . wp_json_encode( \Flyleaf\Sharing\open_graph_tags() );
		$places = array(
			'tile'              => $page( '/' ),
			'page'              => $page( "/?p=$id" ),
			'embed'             => $this->embed( $id ),
			'oEmbed'            => $json( '/oembed/1.0/embed', array( 'url' => home_url( "/?p=$id" ) ) ),
			'post'              => $json( "/wp/v2/posts/$id" ),
			'attachment page'   => $page( "/?attachment_id=$cover" ),
			'attachment embed'  => $this->embed( $cover, 'attachment_id' ),
			'attachment oEmbed' => $json( '/oembed/1.0/embed', array( 'url' => home_url( "/?attachment_id=$cover" ) ) ),
			'media'             => $json( "/wp/v2/media/$cover" ),
			'list'              => $json( '/wp/v2/media', array( 'include' => array( $cover ) ) ),
			'search'            => $json( '/wp/v2/media', array( 'search' => 'cover' ) ),
		);

		return array_keys( preg_grep( '/zebulon/i', $places ) );
	}

	/**
	 * The body of a post's embed.
	 */
	private function embed( int $id, string $parameter = 'p' ): string {
		$this->go_to( "/?$parameter=$id&embed=true" );
		ob_start();
		while ( have_posts() ) {
			the_post();
			require ABSPATH . WPINC . '/theme-compat/embed-content.php';
		}

		return (string) ob_get_clean();
	}
}
