<?php
/**
 * Runs the shortcodes in a Post Template once for each post.
 *
 * Core runs them once for the page: before a template's blocks render, or after a post's.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Query\Loops;

use WP_Post;
use WP_Query;

use function Flyleaf\Shared\block_list;
use function Flyleaf\Shared\current_template;
use function Flyleaf\Shared\map_blocks;
use function Flyleaf\Shared\replace_current_template;
use function Flyleaf\Shared\synced_pattern;
use function Flyleaf\Shared\with_inner_blocks;

/**
 * Stands for `[` until a Post Template renders. Unicode reserves it for such uses, so no text has it.
 */
const DEFERRED_BRACKET = "\u{FDD0}";

/**
 * Keeps core from running them early in the page's template, and in the parts that it loads.
 */
function defer_template_shortcodes( mixed $template ): mixed {
	replace_current_template( defer_shortcodes( current_template() ) );
	add_filter( 'the_posts', __NAMESPACE__ . '\defer_part_shortcodes', 10, 2 );

	return $template;
}

/**
 * Does that for a part. Core has no filter between its query and its call to do_shortcode().
 */
function defer_part_shortcodes( mixed $posts, WP_Query $query ): mixed {
	$part = 'wp_template_part' === $query->get( 'post_type' ) ? $posts[0] ?? null : null;
	if ( $part instanceof WP_Post && has_block( 'core/post-template', $part ) ) {
		// A copy, so that the query does not cache the change.
		$posts[0]               = clone $part;
		$posts[0]->post_content = defer_shortcodes( $part->post_content );
	}

	return $posts;
}

/**
 * Hides the shortcodes in some markup's Post Templates from do_shortcode().
 */
function defer_shortcodes( string $markup ): string {
	if ( ! has_shortcodes( $markup ) ) {
		return $markup;
	}

	$hide  = fn( array $block ): array => array(
		'innerContent' => array_map(
			fn( ?string $html ) => null === $html ? null : str_replace( '[', DEFERRED_BRACKET, $html ),
			$block['innerContent']
		),
	) + $block;
	$defer = fn( array $block ): array => 'core/post-template' === $block['blockName']
		? map_blocks( array( $block ), $hide )[0]
		: $block;

	return serialize_blocks( map_blocks( parse_blocks( $markup ), $defer ) );
}

/**
 * Gives a Post Template with shortcodes one inner block, which runs them each time that it renders.
 *
 * They run on the markup as a whole, since one may enclose several blocks.
 *
 * @param array<string, mixed> $parsed The parsed block.
 * @return array<string, mixed>
 */
function run_shortcodes_per_post( array $parsed ): array {
	if ( isset( $parsed['flyleafMarkup'] ) ) {
		return block_list( parse_blocks( do_shortcode( shortcode_unautop( $parsed['flyleafMarkup'] ) ) ) );
	}
	if ( 'core/post-template' !== $parsed['blockName'] ) {
		return $parsed;
	}

	$saved  = serialize_blocks( map_blocks( $parsed['innerBlocks'], open_synced_pattern( ... ) ) );
	$markup = str_replace( DEFERRED_BRACKET, '[', $saved );
	if ( $markup === $saved && ! has_shortcodes( $markup ) ) {
		return $parsed;
	}

	// Core reads the blocks too, to see whether it should load the posts' images in advance.
	$tile = array( 'flyleafMarkup' => defer_shortcodes( $markup ) ) + block_list( $parsed['innerBlocks'] );

	return with_inner_blocks( $parsed, array( $tile ) );
}

/**
 * Replaces a synced pattern that has shortcodes with its blocks. One with overrides needs core's block.
 *
 * @param array<string, mixed> $block The parsed block.
 * @return array<string, mixed>
 */
function open_synced_pattern( array $block ): array {
	$is_plain = 'core/block' === $block['blockName'] && empty( $block['attrs']['content'] );
	$markup   = $is_plain ? synced_pattern( (int) ( $block['attrs']['ref'] ?? 0 ) ) : '';

	return has_shortcodes( $markup ) ? block_list( parse_blocks( $markup ) ) : $block;
}

/**
 * Whether some markup has a registered shortcode.
 */
function has_shortcodes( string $markup ): bool {
	return strip_shortcodes( $markup ) !== $markup;
}
