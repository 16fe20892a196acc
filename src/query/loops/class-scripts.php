<?php
/**
 * Finds out whether a page's loops can be updated in place.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Query\Loops;

use WP_Block;
use WP_Block_Type_Registry;
use WP_HTML_Tag_Processor;

/**
 * A script would not run again for the posts that the router swaps in. So a page reloads if a live loop has a block or
 * a shortcode that brings one. Core's own rule is wider: any block that does not declare `clientNavigation`.
 */
final class Scripts {

	/**
	 * How many live loops are rendering.
	 *
	 * @var int
	 */
	public int $live_loops = 0;

	/**
	 * The scripts that were enqueued before each block or shortcode that is rendering.
	 *
	 * @var list<string[]>
	 */
	private array $queues = array();

	/**
	 * The blocks and shortcodes that have brought a script. A second use on the page adds none.
	 *
	 * @var array<string, true>
	 */
	private array $scripted = array();

	/**
	 * Whether a live loop has a block or a shortcode that needs a script.
	 *
	 * @var bool
	 */
	public bool $must_reload = false;

	/**
	 * Starts to watch a block in a loop, unless it declares that it works without a reload.
	 *
	 * @param array<string, mixed> $parsed The parsed block.
	 * @return array<string, mixed>
	 */
	public static function before_block( array $parsed ): array {
		$page = Page::current();
		if ( ( $page->rendering || $page->scripts->live_loops ) && ! self::is_trusted( $parsed['blockName'] ) ) {
			$parsed['flyleafQueue'] = self::queue();
			add_filter( 'render_block', array( self::class, 'after_block' ), 10, 3 );
		}

		return $parsed;
	}

	/**
	 * Checks a block that is being watched.
	 *
	 * @param array<string, mixed> $parsed The parsed block.
	 */
	public static function after_block( mixed $html, array $parsed, WP_Block $block ): mixed {
		if ( isset( $parsed['flyleafQueue'] ) && '' !== trim( (string) $html ) ) {
			$type     = $block->block_type;
			$declared = $type?->script_handles || $type?->view_script_handles || $type?->view_script_module_ids;
			$brought  = $declared || self::brought_script( $parsed['flyleafQueue'], (string) $html );

			Page::current()->scripts->record( $block->name . $parsed['innerHTML'], $brought );
		}

		return $html;
	}

	/**
	 * Starts to watch a shortcode.
	 *
	 * @param mixed $html False, unless a plugin has answered in the shortcode's place.
	 */
	public static function before_shortcode( mixed $html ): mixed {
		if ( false === $html ) {
			Page::current()->scripts->queues[] = self::queue();
		}

		return $html;
	}

	/**
	 * Checks a shortcode.
	 */
	public static function after_shortcode( mixed $html, string $tag ): mixed {
		$scripts = Page::current()->scripts;
		$before  = array_pop( $scripts->queues ) ?? self::queue();
		$scripts->record( $tag, self::brought_script( $before, is_string( $html ) ? $html : '' ) );

		return $html;
	}

	/**
	 * Notes whether a block or a shortcode has brought a script.
	 */
	private function record( string $key, bool $brought_script ): void {
		if ( $brought_script ) {
			$this->scripted[ $key ] = true;
		}
		if ( $this->live_loops && isset( $this->scripted[ $key ] ) ) {
			$this->must_reload = true;
		}
	}

	/**
	 * Whether a block type works without a reload. Custom HTML says so, whatever the owner has pasted into it.
	 */
	private static function is_trusted( ?string $name ): bool {
		$support = WP_Block_Type_Registry::get_instance()->get_registered( $name )->supports['interactivity'] ?? false;

		return null === $name || ( 'core/html' !== $name && true === ( $support['clientNavigation'] ?? $support ) );
	}

	/**
	 * Whether a script has been enqueued, or some HTML has one. Structured data is not one.
	 *
	 * @param string[] $before What queue() returned earlier.
	 */
	private static function brought_script( array $before, string $html ): bool {
		$tags = new WP_HTML_Tag_Processor( false === stripos( $html, '<script' ) ? '' : $html );
		while ( $tags->next_tag( array( 'tag_name' => 'script' ) ) ) {
			if ( ! str_contains( (string) $tags->get_attribute( 'type' ), 'json' ) ) {
				return true;
			}
		}

		return (bool) array_diff( self::queue(), $before );
	}

	/**
	 * The enqueued scripts. wp_scripts() would register all of core's, which most pages never need.
	 *
	 * A template renders before plugins register theirs, and core keeps those handles in a private list.
	 *
	 * @return string[]
	 */
	private static function queue(): array {
		$scripts = (array) ( $GLOBALS['wp_scripts'] ?? array() );
		$waiting = $scripts["\0WP_Dependencies\0queued_before_register"] ?? array();

		return array_merge( $scripts['queue'] ?? array(), array_keys( $waiting ) );
	}
}
