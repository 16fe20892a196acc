<?php
/**
 * What the theme assumes about core where no public API serves.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use RecursiveDirectoryIterator;
use RecursiveIteratorIterator;
use RegexIterator;

use function Flyleaf\Book\Blocks\known_variations;
use function Flyleaf\Query\Loops\upcoming_template;
use function Flyleaf\Search\Instant\Fragment\rename_counted_classes;
use function Flyleaf\Search\Instant\Fragment\replace_canvas;
use function Flyleaf\Shared\current_template;
use function Flyleaf\Shared\enqueue_style;
use function Flyleaf\Shared\forget_current_template;
use function Flyleaf\Shared\generated_css;
use function Flyleaf\Shared\strip_inline_comments;

use const Flyleaf\Query\Loops\LIST_TEMPLATES;
use const Flyleaf\Shared\GENERATED_HANDLES;
use const Flyleaf\Shared\VARIATIONS_HANDLE;

// phpcs:disable WordPress.WP.AlternativeFunctions.file_get_contents_file_get_contents -- Local source files.

/**
 * Each failure says what changed in WordPress, and which of the theme's files relies on it.
 */
final class Core_Internals_Test extends Test_Case {

	/**
	 * An unstable API, or a class in core's editor. DataViews' classes are left out: the theme bundles its own copy.
	 */
	private const EDITOR_INTERNAL = '/\b__(?:unstable|experimental)\w+|(?<=\.)(?:block-editor|components|editor|interface)-[\w-]+/';

	/**
	 * A failure's message.
	 *
	 * @param string $internal What core no longer does as it did.
	 * @param string $file     The theme's file, below `src/`.
	 */
	private function changed( string $internal, string $file ): string {
		return sprintf( 'WordPress %s has changed %s. Revisit src/%s.', wp_get_wp_version(), $internal, $file );
	}

	/**
	 * Renders blocks.
	 *
	 * @return string The HTML and the CSS of its block styles, without the numbers that differ each time.
	 */
	private function render_with_styles( string $markup ): string {
		wp_deregister_style( VARIATIONS_HANDLE );
		$html  = do_blocks( $markup );
		$style = wp_styles()->query( VARIATIONS_HANDLE );

		return preg_replace( '/--\d+\b/', '--N', $html . wp_json_encode( $style, JSON_PRETTY_PRINT ) );
	}

	/**
	 * Core inlines a small stylesheet as its `after` data, just before the theme takes its comments out.
	 */
	public function test_inlined_stylesheets(): void {
		$message = $this->changed( 'how wp_maybe_inline_styles() works', 'shared/assets.php' );
		$this->assertSame( 1, has_action( 'wp_head', 'wp_maybe_inline_styles' ), $message );
		$this->assertSame( 1, has_action( 'wp_footer', 'wp_maybe_inline_styles' ), $message );

		enqueue_style( 'search/suggest/compact.css' );
		wp_maybe_inline_styles();
		strip_inline_comments();

		$css = implode( '', (array) wp_styles()->get_data( 'flyleaf-search-compact', 'after' ) );
		$this->assertStringContainsString( 'min-width: 0 !important;', $css, $message );
		$this->assertStringContainsString( 'http://www.w3.org/2000/svg', $css );
		$this->assertStringNotContainsString( '/*', $css );
	}

	/**
	 * The cache takes the place of core's filter, is filled, and gives what that filter gives.
	 */
	public function test_block_style_cache(): void {
		$core    = 'wp_render_block_style_variation_support_styles';
		$ours    = 'Flyleaf\Book\Blocks\render_variation_styles';
		$file    = 'book/blocks/style-variation-cache.php';
		$message = $this->changed( "the class or the CSS that $core() adds", $file );
		$this->assertSame( 10, has_filter( 'render_block_data', $ours ), $this->changed( "how it hooks $core()", $file ) );

		$markup = '';
		$styles = array();
		foreach ( wp_get_global_styles( array( 'blocks' ) ) as $block => $data ) {
			foreach ( array_keys( $data['variations'] ?? array() ) as $name ) {
				$styles[] = "$block is-style-$name";
				$markup  .= get_comment_delimited_block_content( $block, array( 'className' => "is-style-$name" ), '<div></div>' );
			}
		}
		$this->assertContains( 'core/group is-style-tinted', $styles );

		$this->render_with_styles( $markup );
		$this->assertSame( $styles, array_keys( known_variations()['styles'] ), $message );
		$cached = $this->render_with_styles( $markup );
		$this->assertStringContainsString( '.is-style-tinted--N', $cached, $message );

		remove_filter( 'render_block_data', $ours );
		add_filter( 'render_block_data', $core );
		$this->assertSame( $this->render_with_styles( $markup ), $cached, $message );
	}

	/**
	 * A response with no `<head>` finds all the CSS that core writes for a block, and each class that core numbers.
	 */
	public function test_generated_css(): void {
		$attributes = array(
			'className' => 'is-style-tinted',
			'layout'    => array( 'type' => 'flex' ),
			'style'     => array(
				'spacing'  => array( 'blockGap' => '123px' ),
				'elements' => array( 'link' => array( 'color' => array( 'text' => '#040506' ) ) ),
			),
		);
		$wrapper    = '<div class="wp-block-group"></div>';
		$group      = get_comment_delimited_block_content( 'core/group', $attributes, $wrapper );
		$custom_css = get_comment_delimited_block_content( 'core/group', array( 'style' => array( 'css' => 'top: 0;' ) ), $wrapper );
		$inline_css = fn() => array_map( fn( $style ) => wp_json_encode( $style->extra['after'] ?? null ), wp_styles()->registered );

		$before  = $inline_css();
		$html    = do_blocks( $group . $group . $custom_css );
		$css     = generated_css();
		$written = array_keys( array_diff( array_diff_assoc( $inline_css(), $before ), array( 'null' ) ) );

		$message = $this->changed( 'where it keeps the CSS that it writes for a block', 'shared/assets.php' );
		$this->assertSame( array(), array_diff( $written, GENERATED_HANDLES ), $message );
		foreach ( array( '.is-style-tinted--', '123px', '#040506' ) as $text ) {
			$this->assertStringContainsString( $text, $css, $message );
		}

		// The first two groups are the same, so a class that only one has is numbered.
		$classes  = fn( string $of ) => array_map( 'wp_parse_list', $this->select( $of, '//div/@class' ) );
		$numbered = array_diff( $classes( $html )[0], $classes( $html )[1] );
		$renamed  = $classes( rename_counted_classes( $html, $css )[0] )[0];

		$message = $this->changed( 'which classes it numbers', 'search/instant/fragment/document.php' );
		$this->assertNotEmpty( $numbered, $message );
		$this->assertSame( array(), array_intersect( $numbered, $renamed ), $message );
	}

	/**
	 * The shortcut for a bound paragraph gives what core gives.
	 */
	public function test_bound_paragraph(): void {
		$this->go_to( get_permalink( $this->create_review( array( 'author' => 'Anne & <Emily>' ) ) ) );
		$markup  = '<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"flyleaf/book","args":{"key":"author"}}}}} -->'
			. '<p class="mine"></p><!-- /wp:paragraph -->';
		$message = $this->changed( 'how WP_Block::render() applies a binding', 'book/blocks/bindings.php' );

		$ours = do_blocks( $markup );
		$this->assertTrue( remove_filter( 'block_bindings_source_value', 'Flyleaf\Book\Blocks\fill_paragraph', PHP_INT_MAX ) );

		$this->assertStringContainsString( 'Emily', $ours, $message );
		$this->assertSame( do_blocks( $markup ), $ours, $message );
	}

	/**
	 * The theme tries the same templates for a list as core's loader does, in the same order.
	 */
	public function test_template_order(): void {
		$loader = file_get_contents( ABSPATH . WPINC . '/template-loader.php' );
		preg_match_all( "/'(is_\w+)'\s*=> '(\w+)'/", $loader, $matches );
		$not_lists = array( 'is_embed', 'is_404', 'is_privacy_policy', 'is_attachment', 'is_single', 'is_page', 'is_singular' );
		$lists     = array_diff_key( array_combine( $matches[1], $matches[2] ), array_flip( $not_lists ) );

		$this->assertSame(
			$lists + array( '__return_true' => 'get_index_template' ),
			LIST_TEMPLATES,
			$this->changed( 'the list of templates in template-loader.php', 'query/loops/template.php' )
		);
	}

	/**
	 * The template that is read before the main query is the one that core then renders.
	 */
	public function test_upcoming_template(): void {
		$post = get_post( $this->create_review( array( 'author' => 'Jane Austen' ), array( 'tags_input' => 'old' ) ) );
		$urls = array(
			'home'                    => '/',
			'search'                  => '/?s=austen',
			'tag'                     => '/tag/old/',
			'taxonomy-flyleaf_author' => get_term_link( 'jane-austen', 'flyleaf_author' ),
			'archive'                 => get_year_link( (int) $post->post_date ),
		);

		$globals = $this->changed( 'the globals that locate_block_template() sets', 'shared/block-template.php' );
		foreach ( $urls as $slug => $url ) {
			$markup = "<!-- wp:paragraph --><p>$slug</p><!-- /wp:paragraph -->";
			$this->use_template( $slug, $markup );
			$this->assertSame( array( $slug ), $this->select( $this->render_page( $url ), '//p' ) );
			$this->assertSame( $markup, current_template(), $globals );

			forget_current_template();
			$this->assertSame( array(), preg_grep( '/current_template/', array_keys( $GLOBALS ) ), $globals );
			$this->assertSame( $markup, upcoming_template(), $this->changed( 'how it picks a template', 'query/loops/template.php' ) );
		}
	}

	/**
	 * A fragment takes the place of the file that core loads for a block template.
	 */
	public function test_template_canvas(): void {
		$this->go_to( '/' );

		$this->assertStringEndsWith(
			'fragment/canvas.php',
			replace_canvas( get_home_template() ),
			$this->changed( 'the file that prints a block template', 'search/instant/fragment/request.php' )
		);
	}

	/**
	 * The Library borrows DataViews' translations from the Site Editor's script.
	 */
	public function test_data_views_text(): void {
		$script  = file_get_contents( ABSPATH . wp_scripts()->registered['wp-edit-site']->src );
		$message = $this->changed( 'which script holds the text of DataViews', 'site/translations.php' );

		foreach ( array( 'Add filter', 'Items per page', 'Hide column' ) as $text ) {
			$this->assertTrue( str_contains( $script, $text ), $message );
		}
	}

	/**
	 * The theme finds its places in a menu by core's markup.
	 */
	public function test_navigation_markup(): void {
		$this->create_post( array( 'post_type' => 'page' ) );
		$html    = do_blocks( '<!-- wp:navigation --><!-- wp:page-list /--><!-- /wp:navigation -->' );
		$message = $this->changed( 'the markup of the Navigation or Page List block', 'site/navigation.php' );

		$this->assertCount( 2, $this->select( $html, '//nav//ul/li' ), $message );
		$this->assertSame( array( 'Home' ), $this->select( $html, '//nav//ul/li[1]' ), $message );
		$this->assertSame( array(), $this->select( $html, '//ul/ul' ), $message );
	}

	/**
	 * The theme replaces core's rule for which blocks a live loop may hold, and hides a row of the editor by its label.
	 */
	public function test_loop_internals(): void {
		$this->assertStringContainsString(
			"add_filter( 'render_block_data', 'block_core_query_disable_enhanced_pagination', 10,",
			file_get_contents( ABSPATH . WPINC . '/blocks/query.php' ),
			$this->changed( 'how a block turns off the router', 'query/loops/class-scripts.php' )
		);
		$this->assertArrayHasKey(
			"\0WP_Dependencies\0queued_before_register",
			(array) wp_scripts(),
			$this->changed( 'where unregistered scripts wait', 'query/loops/class-scripts.php' )
		);
		$this->assertStringContainsString(
			'"Change posts per page"',
			file_get_contents( ABSPATH . WPINC . '/js/dist/editor.min.js' ),
			$this->changed( 'the label of a template’s Posts per page', 'query/editor/per-page.tsx' )
		);
	}

	/**
	 * Each unstable API and editor class that the theme's scripts and styles name is still in core's scripts.
	 */
	public function test_editor_names(): void {
		$known = array();
		foreach ( glob( ABSPATH . WPINC . '/js/dist/*.min.js' ) as $script ) {
			preg_match_all( '/[\w-]{12,}/', file_get_contents( $script ), $words );
			$known += array_flip( $words[0] );
		}

		$source  = get_stylesheet_directory() . '/src/';
		$files   = new RecursiveIteratorIterator( new RecursiveDirectoryIterator( $source ) );
		$missing = array();
		$used    = array();
		foreach ( new RegexIterator( $files, '/\.(tsx?|css)$/' ) as $path => $file ) {
			preg_match_all( self::EDITOR_INTERNAL, file_get_contents( $path ), $names );
			array_push( $used, ...$names[0] );
			foreach ( array_keys( array_diff_key( array_flip( $names[0] ), $known ) ) as $name ) {
				$missing[] = $this->changed( "or removed $name", substr( $path, strlen( $source ) ) );
			}
		}

		$this->assertNotEmpty( $used );
		$this->assertSame( array(), $missing );
	}
}
