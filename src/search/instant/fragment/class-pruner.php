<?php
/**
 * Renders only the loops of a template.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Instant\Fragment;

/**
 * Skips every block except loops, their inner blocks, and blocks that may contain one.
 *
 * The blocks around a loop still render, so whatever hides it in the page, such as a post's password, hides it here.
 * Every loop renders: its links carry the others' parameters, and it can leave out the posts that they show.
 */
final class Pruner {

	/**
	 * Blocks whose content is stored elsewhere, and known only once they render.
	 *
	 * @var string[]
	 */
	private readonly array $containers;

	/**
	 * How many loops are being rendered.
	 *
	 * @var int
	 */
	private int $open_loops = 0;

	/**
	 * Reads the list of container blocks.
	 */
	public function __construct() {
		/**
		 * Filters the blocks that a fragment renders because content stored elsewhere may hold a loop.
		 *
		 * @param string[] $names Block names.
		 */
		$this->containers = apply_filters( 'flyleaf_fragment_containers', array( 'core/template-part', 'core/pattern', 'core/block', 'core/post-content' ) );
	}

	/**
	 * The current block template's HTML, pruned.
	 */
	public function render_template(): string {
		$enter = $this->enter( ... );
		$leave = $this->leave( ... );

		add_filter( 'pre_render_block', $enter, PHP_INT_MAX, 2 );
		add_filter( 'render_block_core/query', $leave );
		$html = get_the_block_template_html();
		remove_filter( 'pre_render_block', $enter, PHP_INT_MAX );
		remove_filter( 'render_block_core/query', $leave );

		return $html;
	}

	/**
	 * Decides whether a block renders.
	 *
	 * @param mixed                $html   Non-null to skip rendering.
	 * @param array<string, mixed> $parsed The parsed block.
	 */
	private function enter( mixed $html, array $parsed ): mixed {
		if ( null !== $html ) {
			return $html;
		}

		if ( 'core/query' === $parsed['blockName'] ) {
			++$this->open_loops;
		}

		return $this->open_loops > 0 || $this->can_hold_loop( $parsed ) ? null : '';
	}

	/**
	 * Counts a loop as closed.
	 */
	private function leave( mixed $html ): mixed {
		$this->open_loops = max( 0, $this->open_loops - 1 );

		return $html;
	}

	/**
	 * Whether rendering a block can lead to a loop.
	 *
	 * @param array<string, mixed> $parsed The parsed block.
	 */
	private function can_hold_loop( array $parsed ): bool {
		return 'core/query' === $parsed['blockName']
			|| in_array( $parsed['blockName'], $this->containers, true )
			|| array_filter( $parsed['innerBlocks'] ?? array(), $this->can_hold_loop( ... ) );
	}
}
