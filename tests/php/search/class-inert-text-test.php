<?php
/**
 * Text from a URL or a book field is shown, and never run.
 *
 * @package Flyleaf
 */

namespace Flyleaf\Tests\Search;

use Flyleaf\Tests\Dice;
use Flyleaf\Tests\Test_Case;

use function Flyleaf\Book\fields;

/**
 * Text from a URL or a book field is shown, and never run.
 */
final class Inert_Text_Test extends Test_Case {

	private const PIECES = array(
		'[probe]',
		'[probe id=1]',
		'[[probe]]',
		'[probe]x[/probe]',
		'[embed]https://probe.test/a[/embed]',
		'https://probe.test/a',
		"\nhttps://probe.test/a\n",
		'<!-- wp:test/probe /-->',
		'"><i data-wp-interactive="probe" data-wp-text="state.run">',
		'" data-wp-text="probe::state.run',
		'&#91;probe]',
		'%5Bprobe%5D',
		'[',
		']',
		'</p><p>',
		' emma ',
	);

	private const CONTROLS = '<!-- wp:search /--><!-- wp:flyleaf/rating-filter /--><!-- wp:flyleaf/term-filter /--><!-- wp:flyleaf/term-filter {"taxonomy":"post_tag","display":"list"} /--><!-- wp:flyleaf/sort /--><!-- wp:flyleaf/active-filters /-->';

	/**
	 * What has run.
	 *
	 * @var string[]
	 */
	private $ran = array();

	/**
	 * Registers one of each thing that could run.
	 */
	protected function setUp(): void {
		$probe = fn( $kind ) => function () use ( $kind ) {
			$this->ran[] = $kind;
			return 'ran';
		};
		add_shortcode( 'probe', $probe( 'shortcode' ) );
		register_block_type( 'test/probe', array( 'render_callback' => $probe( 'block' ) ) );
		add_filter( 'pre_oembed_result', $probe( 'embed' ) );
		wp_interactivity_state( 'probe', array( 'run' => $probe( 'directive' ) ) );
		add_filter( 'flyleaf_index_per_page', fn() => 1 );
	}

	/**
	 * Puts blocks in a template, in a template part, in a page's content, and in content inside content.
	 *
	 * @param string $blocks Block markup.
	 * @return string[] The address of each.
	 */
	private function place_everywhere( $blocks ) {
		$page = fn( $slug, $content = '' ) => $this->create_post(
			array(
				'post_type'    => 'page',
				'post_name'    => $slug,
				'post_content' => $content,
			)
		);
		$part = $this->create_post(
			array(
				'post_type'    => 'wp_template_part',
				'post_name'    => 'shelf',
				'post_content' => $blocks,
			)
		);
		wp_set_object_terms( $part, get_stylesheet(), 'wp_theme' );

		$page( 'content', $blocks );
		$page( 'part' );
		$page( 'nested', '<!-- wp:query {"queryId":9,"query":{"postType":"page","perPage":1,"order":"asc","orderBy":"id"}} --><div><!-- wp:post-template --><!-- wp:post-content /--><!-- /wp:post-template --></div><!-- /wp:query -->' );
		$this->use_template( 'home', $blocks );
		$this->use_template( 'page', '<!-- wp:post-content /-->' );
		$this->use_template( 'page-part', '<!-- wp:template-part {"slug":"shelf"} /-->' );

		return array( '/', '/part/', '/content/', '/nested/' );
	}

	/**
	 * Renders a page, and asserts that nothing ran.
	 *
	 * @param string $url     The page.
	 * @param string $message What was tried.
	 */
	private function render_inert( $url, $message = '' ) {
		$html = $this->render_page( $url );
		$this->assertSame( array(), $this->ran, "$url $message" );
		// The header's suggestions have that directive of their own.
		$this->assertSame( array(), $this->select( $html, '//*[@data-wp-text != "context.box.note" and @data-wp-text != "context.box.status"]' ), "$url $message" );

		return $html;
	}

	/**
	 * The owner's own shortcodes, blocks, embeds and directives run, so the probes would notice.
	 */
	public function test_the_probes_work() {
		$content = '[probe]<!-- wp:test/probe /-->' . "\n\nhttps://probe.test/a\n\n" . $this->loop( 42, array(), '<i data-wp-text="probe::state.run"></i>' );
		$this->render_page( get_permalink( $this->create_post( array( 'post_content' => $content ) ) ) );

		$this->assertEqualsCanonicalizing( array( 'shortcode', 'block', 'embed', 'directive' ), array_unique( $this->ran ) );
	}

	/**
	 * Any text in any parameter runs nothing, and the search box shows it as typed.
	 */
	public function test_parameters() {
		$this->shelve( array_fill_keys( array( 'Emma', 'Dune', 'Kim' ), array( 'rating' => 4 ) ) );
		$urls = $this->place_everywhere(
			$this->loop( 42, array( 'perPage' => 1 ), self::CONTROLS ) . $this->loop( 7, array( 'inherit' => true ), self::CONTROLS ) . '<!-- wp:flyleaf/review-index /-->'
		);

		$names = array( 'instant-search', 'instant-search-42', 'index-title', 'index-title-page', 'flyleaf-fragment', 'other', 'other[]', '[probe]' );
		foreach ( array( 'rating', 'category', 'post_tag', 'author', 'series', 'sort', 'page' ) as $key ) {
			array_push( $names, "query-$key", "query-42-$key" );
		}

		$dice = new Dice( 91 );
		foreach ( $urls as $url ) {
			foreach ( array_merge( self::PIECES, array_fill( 0, 6, null ) ) as $piece ) {
				$values = array_map( fn() => $piece ?? $dice->text( self::PIECES, 4 ), array_flip( $names ) );
				$html   = $this->render_inert( "$url?" . http_build_query( $values ) );
				$typed  = trim( preg_replace( '/\s+/', ' ', $values['instant-search-42'] ) );
				$this->assertSame( array( $typed ), $this->select( $html, '//input[@type="search"][@name="instant-search-42"]/@value' ), $url );
			}
		}
	}

	/**
	 * Nor does the ordinary search's text, or the path, when a result's content prints them.
	 */
	public function test_ordinary_search() {
		$this->create_post( array( 'post_content' => '<!-- wp:search /--><!-- wp:query-title {"type":"search"} /-->probe' . $this->loop( 42, array(), self::CONTROLS ) ) );
		$this->use_template( 'search', '<!-- wp:query {"query":{"inherit":true}} --><div><!-- wp:post-template --><!-- wp:post-content /--><!-- /wp:post-template --></div><!-- /wp:query -->' );

		foreach ( array( '/?s=[probe]', '/search/[probe]/' ) as $url ) {
			$this->assertSame( array( '[probe]' ), $this->select( $this->render_inert( $url ), '//input[@type="search"][@name="s"]/@value' ) );
		}
	}

	/**
	 * Any text in any field runs nothing, in whichever attribute it is bound to, and is shown as written.
	 */
	public function test_fields() {
		$image = $this->create_post(
			array(
				'post_type'      => 'attachment',
				'post_mime_type' => 'image/png',
			)
		);
		$tile  = '<!-- wp:post-title {"isLink":true} /--><!-- wp:post-featured-image {"isLink":true,"className":"is-style-book-cover"} /--><!-- wp:read-more /--><!-- wp:pattern {"slug":"flyleaf/card-details"} /--><!-- wp:pattern {"slug":"flyleaf/card-get-this-book"} /-->';
		foreach ( fields() as $name => $field ) {
			foreach ( 'string' === $field->json_type() ? array(
				'flyleaf/book'   => $name,
				'core/post-meta' => $field->meta_key(),
			) : array() as $source => $key ) {
				$binding = compact( 'source' ) + array( 'args' => compact( 'key' ) );
				$bind    = fn( ...$attributes ) => array( 'metadata' => array( 'bindings' => array_fill_keys( $attributes, $binding ) ) );
				$tile   .= get_comment_delimited_block_content( 'core/paragraph', $bind( 'content' ), "<p class=\"is-$name\"></p>" )
					. get_comment_delimited_block_content( 'core/button', $bind( 'url', 'text', 'rel' ), '<div class="wp-block-button"><a class="wp-block-button__link">Go</a></div>' )
					. get_comment_delimited_block_content(
						'core/image',
						$bind( 'alt', 'title' ) + array(
							'id'       => $image,
							'lightbox' => array( 'enabled' => true ),
						),
						'<figure class="wp-block-image"><img src="/a.png" alt=""/></figure>'
					);
			}
		}
		$urls = $this->place_everywhere(
			str_replace( '<!-- wp:post-title /-->', $tile, $this->loop( 42, array(), self::CONTROLS ) )
			. '<!-- wp:flyleaf/review-index /--><!-- wp:flyleaf/review-index {"groupBy":"author"} /--><!-- wp:flyleaf/review-index {"groupBy":"series"} /--><!-- wp:flyleaf/reading-statistics /--><!-- wp:latest-posts /--><!-- wp:latest-comments /-->'
		);

		$dice = new Dice( 92 );
		foreach ( array( '[probe]', 'https://probe.test/a', implode( '', self::PIECES ), null, null, null ) as $piece ) {
			$values = array_map( fn( $field ) => 'url' === $field->type ? $dice->pick( array( 'https://[probe]', 'https://probe.test/a', 'https://probe.test/[probe]' ) ) : $piece ?? $dice->text( self::PIECES, 4 ), fields() );
			$id     = $this->create_review( $values, array( 'post_title' => htmlspecialchars( $values['title'] ) ) );
			wp_insert_comment( array( 'comment_post_ID' => $id ) );

			foreach ( array( ...$urls, '/content/?instant-search-42=probe', get_permalink( $id ) ) as $url ) {
				$html = $this->render_inert( $url, wp_json_encode( $values ) );
				// Core gives the dashes and quotes of the other pieces its typography.
				if ( in_array( $url, $urls, true ) && in_array( $piece, self::PIECES, true ) ) {
					$this->assertSame( array( $piece, $piece ), $this->select( $html, '//p[contains(@class, "is-publisher")]' ), $url );
				}
			}
			wp_delete_post( $id, true );
		}
	}
}
