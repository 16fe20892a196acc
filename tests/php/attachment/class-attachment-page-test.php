<?php
/**
 * Attachment pages.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use Flyleaf\Query\Loops\Page;

use function Flyleaf\Attachment\shutter_speed;

/**
 * Attachment pages.
 */
final class Attachment_Page_Test extends Test_Case {

	private const NASTY = 'A "b" \'c\' --> <script>alert(1)</script><img src=x onerror=alert(1)><b>d</b> [gallery] <!-- wp:loginout /--> & e';

	/**
	 * Uploads a file.
	 *
	 * @param string $name Its name.
	 * @param mixed  $metadata Its metadata.
	 * @param array  $post Arguments of wp_insert_attachment().
	 */
	private function attach( string $name, mixed $metadata = array(), array $post = array() ): int {
		$file = wp_upload_dir()['path'] . '/' . wp_unique_filename( wp_upload_dir()['path'], $name );
		file_put_contents( $file, str_repeat( 'x', 2048 ) ); // phpcs:ignore WordPress.WP.AlternativeFunctions
		$type = wp_check_filetype( $name, wp_get_mime_types() + array( 'svg' => 'image/svg+xml' ) )['type'];
		$id   = $this->create_post(
			$post + array(
				'post_type'      => 'attachment',
				'post_status'    => 'inherit',
				'post_mime_type' => $type,
				'file'           => $file,
			)
		);
		update_post_meta( $id, '_wp_attachment_metadata', wp_slash( is_array( $metadata ) && $metadata ? $metadata + array( 'file' => _wp_relative_upload_path( $file ) ) : $metadata ) );

		return $id;
	}

	/**
	 * An attachment's page.
	 *
	 * @param int $id The id.
	 */
	private function page( int $id ): string {
		Page::restart();
		return $this->render_page( "/?attachment_id=$id" );
	}

	/**
	 * An image has its sizes, alt text, caption, priority and lightbox, and the page no byline or comments.
	 */
	public function test_image(): void {
		$sizes = array(
			'medium' => array(
				'file'      => 'cover-200x300.jpg',
				'width'     => 200,
				'height'    => 300,
				'mime-type' => 'image/jpeg',
			),
		);
		$id    = $this->attach(
			'cover.jpg',
			array(
				'width'  => 800,
				'height' => 1200,
				'sizes'  => $sizes,
			),
			array(
				'post_excerpt'   => 'First edition',
				'post_content'   => 'Found in Hay.',
				'comment_status' => 'open',
			)
		);
		update_post_meta( $id, '_wp_attachment_image_alt', 'A green cover' );

		$html = $this->page( $id );

		$this->assertSame( array( 'A green cover' ), $this->select( $html, '//main//img/@alt' ) );
		$this->assertCount( 1, $this->select( $html, '//figure[contains(@class,"wp-lightbox-container")]/img[@width=800][@height=1200][@fetchpriority="high"][not(@loading)][contains(@srcset,"200w")]' ) );
		$this->assertSame( array( 'First edition', 'Found in Hay.' ), $this->select( $html, '//main//figcaption | //main//p' ) );
		$this->assertSame( array(), $this->select( $html, '//main//form | //main//time' ) );
	}

	/**
	 * Audio and video use the browser's player, with their art; a PDF is embedded; all can be downloaded.
	 */
	public function test_other_kinds(): void {
		$art   = $this->attach(
			'art.jpg',
			array(
				'width'  => 500,
				'height' => 500,
			)
		);
		$kinds = array(
			'clip.mp3'  => '//main[count(.//img)=1]//audio[@controls]',
			'talk.mp4'  => '//main[not(.//img)]//video[@controls][contains(@poster,"art")]',
			'guide.pdf' => '//main//object[@type="application/pdf"]',
			'notes.zip' => '//main[not(.//object)]//a[starts-with(.,"notes")]',
		);

		foreach ( $kinds as $name => $media ) {
			$id = $this->attach( $name );
			set_post_thumbnail( $id, $art );
			$html = $this->page( $id );

			$this->assertCount( 1, $this->select( $html, $media ), $name );
			$this->assertSame( array( wp_get_attachment_url( $id ) ), $this->select( $html, '//main//a[@download]/@href' ) );
			$this->assertSame( array( '2 KB', strtoupper( substr( $name, -3 ) ) ), $this->select( $html, '//main//dd' ) );
			$this->assertFalse( wp_script_is( 'wp-mediaelement' ) || wp_style_is( 'wp-mediaelement' ) );
		}
	}

	/**
	 * Ways to edit the template.
	 */
	public static function templates(): array {
		$content = '<!-- wp:post-content /-->';

		return array(
			'customised'       => array( "<main>$content<!-- wp:post-title /--><!-- wp:post-featured-image /--></main>" ),
			'content twice'    => array( "<main>$content$content</main>" ),
			'no content'       => array( '<main><!-- wp:post-title /--></main>' ),
			'with other posts' => array( '<main><!-- wp:query {"query":{"perPage":5,"postType":"post","inherit":false}} --><section><!-- wp:post-template -->' . $content . '<!-- /wp:post-template --></section><!-- /wp:query -->' . "$content</main>" ),
		);
	}

	/**
	 * The media appears once in an edited template, with an empty description, and never in another post's content.
	 *
	 * @dataProvider templates
	 * @param string $markup The template.
	 */
	public function test_once_in_any_template( string $markup ): void {
		$this->create_post( array( 'post_content' => 'Another post.' ) );
		$this->use_template( 'attachment', $markup );

		$html = $this->page( $this->attach( 'clip.mp3' ) );

		$this->assertCount( 1, $this->select( $html, '//audio' ) );
		$this->assertSame( str_contains( $markup, 'section' ) ? array( 'Another post.' ) : array(), array_map( 'trim', $this->select( $html, '//section' ) ) );
	}

	/**
	 * With the single template, core's own player is not added as well.
	 */
	public function test_once_in_the_single_template(): void {
		add_filter( 'attachment_template_hierarchy', fn() => array( 'missing.php' ) );
		add_filter( 'the_content', 'prepend_attachment' );

		$html = $this->page( $this->attach( 'clip.mp3', array(), array( 'post_content' => 'Chapter one.' ) ) );

		$this->assertSame( get_stylesheet() . '//single', $GLOBALS['_wp_current_template_id'] );
		$this->assertCount( 1, $this->select( $html, '//audio' ) );
		$this->assertStringNotContainsString( 'wp-audio-shortcode', $html );
	}

	/**
	 * Partials are tried from the most specific, and a plugin can put its own first.
	 */
	public function test_partials(): void {
		$id    = $this->attach( 'clip.mp3' );
		$tried = array();
		add_filter(
			'flyleaf_attachment_partials',
			function ( array $partials ) use ( &$tried ): array {
				$tried = $partials;
				return array( '/no/such/partial.php', __DIR__ . '/plugin-partial.php', ...$partials );
			}
		);

		$html = $this->page( $id );

		$this->assertSame( array_map( fn( $name ) => "partials/attachment-media$name.php", array( '-audio-mpeg', '-mpeg', '-audio', '' ) ), $tried );
		$this->assertSame( array( "Attachment $id" ), $this->select( $html, '//main//p | //audio' ) );
	}

	/**
	 * The details are those that are known, and never a location.
	 */
	public function test_details(): void {
		$photo   = array(
			'camera'            => 'Nikon F',
			'aperture'          => '2.8',
			'shutter_speed'     => '0.004',
			'iso'               => '400',
			'focal_length'      => '50',
			'created_timestamp' => '1604361599',
			'credit'            => 'Own work',
			'latitude'          => '52.07',
			'copyright'         => '',
		);
		$details = fn( array $metadata ) => $this->select( $this->page( $this->attach( 'photo.jpg', $metadata ) ), '//main//dd' );
		update_option( 'timezone_string', 'Asia/Tokyo' );

		$this->assertSame(
			array( '3,000 × 2,000 pixels', '2 KB', 'JPG', 'Nikon F', 'f/2.8', '1/250 s', '400', '50 mm', 'November 2, 2020', 'Own work' ),
			$details(
				array(
					'width'      => 3000,
					'height'     => 2000,
					'image_meta' => $photo,
				)
			)
		);
		$this->assertSame( array( '2 KB', 'JPG' ), $details( array( 'image_meta' => array_fill_keys( array_keys( $photo ), '0' ) ) ) );
		$this->assertSame(
			array( '2 KB', 'JPG', '1:05', 'A reader', 'Emma' ),
			$details(
				array(
					'length_formatted' => '1:05',
					'artist'           => 'A reader',
					'album'            => 'Emma',
				)
			)
		);
		$this->assertSame( array( '1/8000 s', '1/3 s', '1/2.5 s', '1 s', '2.5 s' ), array_map( shutter_speed( ... ), array( 0.000125, 0.3333, 0.4, 1.0, 2.5 ) ) );
	}

	/**
	 * The page leads back to its review, with a card, and on to that review's other attachments.
	 */
	public function test_parent_and_neighbours(): void {
		$review = $this->create_review(
			array(
				'author' => 'Jane Austen',
				'rating' => 4,
			),
			array( 'post_title' => 'Emma' )
		);
		$ids    = array_map(
			fn( $name ) => $this->attach(
				"$name.zip",
				array(),
				array(
					'post_parent' => $review,
					'post_title'  => $name,
				)
			),
			array( 'one', 'two', 'three' )
		);
		$links  = fn( int $id ) => $this->select( $this->page( $id ), '//main//nav/a/span' );

		$this->assertSame( array( array( 'two' ), array( 'one', 'three' ), array( 'two' ) ), array_map( $links, $ids ) );
		$card = '//*[contains(@class,"flyleaf-media-parent")]';
		$html = $this->page( $ids[0] );
		$this->assertSame( get_permalink( $review ), $this->select( $html, "$card//p/a/@href" )[0] );
		$this->assertContains( 'Jane Austen', $this->select( $html, "$card//p" ) );
		$this->assertCount( 1, $this->select( $html, "$card/figure" ) );
	}

	/**
	 * Nothing of a post that the visitor may not read shows.
	 */
	public function test_hidden_parents(): void {
		foreach ( array( array( 'post_status' => 'draft' ), array( 'post_status' => 'private' ), array( 'post_password' => 'x' ), array( 'post_status' => 'trash' ) ) as $hidden ) {
			$review = $this->create_review( array( 'author' => 'Secret author' ), $hidden + array( 'post_title' => 'Secret title' ) );
			$id     = $this->attach( 'clip.mp3', array(), array( 'post_parent' => $review ) );
			$this->attach(
				'clip.mp3',
				array(),
				array(
					'post_parent' => $review,
					'post_title'  => 'Secret neighbour',
				)
			);

			wp_set_current_user( 0 );
			$this->assertStringNotContainsStringIgnoringCase( 'secret', $this->page( $id ) );
		}

		$this->log_in_as( 'editor' );
		wp_update_post(
			array(
				'ID'          => $review,
				'post_status' => 'private',
			)
		);
		$this->assertStringContainsString( 'Secret author', $this->page( $id ) );
	}

	/**
	 * Titles, captions, alt text and metadata stay text, for every kind.
	 */
	public function test_markup_stays_text(): void {
		$parent = $this->create_post( array( 'post_title' => self::NASTY ) );
		foreach ( array( 'a.jpg', 'a.svg', 'a.mp3', 'a.mp4', 'a.pdf', 'a.zip' ) as $name ) {
			$id = $this->attach(
				$name,
				array(
					'width'  => 90,
					'height' => 60,
					'artist' => self::NASTY,
				),
				array(
					'post_title'   => self::NASTY,
					'post_excerpt' => self::NASTY,
					'post_parent'  => $parent,
				)
			);
			update_post_meta( $id, '_wp_attachment_image_alt', self::NASTY );

			$html = $this->page( $id );

			$this->assertSame( array(), $this->select( $html, '//main//script | //main//b | //*[@onerror] | //*[contains(@class,"loginout")]' ), $name );
			$this->assertStringContainsString( '[gallery]', $this->select( $html, '//h1' )[0] );
			$this->assertCount( 1, $this->select( $html, '//main//dl' ) );
		}
	}

	/**
	 * A missing file, broken metadata and an SVG each give a sensible page.
	 */
	public function test_damaged_attachments(): void {
		$gone = $this->attach(
			'gone.jpg',
			array(
				'width'  => 90,
				'height' => 60,
			)
		);
		wp_delete_file( get_attached_file( $gone ) );
		$this->assertSame( array( 'This file is no longer available.' ), $this->select( $this->page( $gone ), '//main//p | //main//img' ) );

		foreach ( array(
			'a.jpg' => 'img',
			'a.svg' => 'img',
			'a.mp3' => 'audio',
			'a.mp4' => 'video',
		) as $name => $element ) {
			foreach ( array(
				'',
				array(
					'width'      => 0,
					'image_meta' => 'junk',
				),
			) as $metadata ) {
				$id = $this->attach( $name, $metadata );
				$this->assertSame( array( wp_get_attachment_url( $id ) ), $this->select( $this->page( $id ), "//main//$element/@src" ), $name );
			}
		}
	}

	/**
	 * The theme leaves core's option as it was.
	 */
	public function test_leaves_the_option_alone(): void {
		update_option( 'wp_attachment_pages_enabled', '0' );
		$this->page( $this->attach( 'a.zip' ) );

		$this->assertSame( '0', get_option( 'wp_attachment_pages_enabled' ) );
	}
}
