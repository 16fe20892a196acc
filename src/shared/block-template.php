<?php
/**
 * Reads the page's block template, through its parts and patterns.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Shared;

use Generator;

/**
 * The markup of the template that core has picked. Core has no function for this: it keeps it in a private global.
 */
function current_template(): string {
	return (string) ( $GLOBALS['_wp_current_template_content'] ?? '' );
}

/**
 * Gives core other markup for that template.
 */
function replace_current_template( string $markup ): void {
	// phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- Core's global.
	$GLOBALS['_wp_current_template_content'] = $markup;
}

/**
 * Makes core forget the template that it has picked.
 */
function forget_current_template(): void {
	unset( $GLOBALS['_wp_current_template_content'], $GLOBALS['_wp_current_template_id'] );
}

/**
 * The markup of a template part, with the owner's changes. It costs a query.
 */
function template_part_markup( mixed $slug ): string {
	$part = is_string( $slug ) ? get_block_template( get_stylesheet() . "//$slug", 'wp_template_part' ) : null;

	return $part->content ?? '';
}

/**
 * Whether a block is the template part of a header or a footer.
 *
 * @param array<string, mixed> $block The parsed block.
 */
function is_header_or_footer( array $block ): bool {
	$names = array( $block['attrs']['slug'] ?? '', $block['attrs']['tagName'] ?? '' );

	return 'core/template-part' === $block['blockName']
		&& ( in_array( 'header', $names, true ) || in_array( 'footer', $names, true ) );
}

/**
 * Yields a template's blocks in order. Unlike walk_blocks(), it goes into template parts too.
 *
 * @param array<array<string, mixed>>          $blocks       Parsed blocks.
 * @param callable(array<string, mixed>): bool $should_enter Whether to go on to the blocks inside one.
 * @param string[]                             $visited      Markup already entered, which may include itself.
 * @return Generator<array<string, mixed>>
 */
function walk_template( array $blocks, callable $should_enter, array $visited = array() ): Generator {
	foreach ( $blocks as $block ) {
		yield $block;
		if ( ! $should_enter( $block ) ) {
			continue;
		}

		$markup = 'core/template-part' === $block['blockName']
			? template_part_markup( $block['attrs']['slug'] ?? null )
			: referenced_pattern( $block );

		if ( '' !== $markup && ! in_array( $markup, $visited, true ) ) {
			yield from walk_template( parse_blocks( $markup ), $should_enter, array( ...$visited, $markup ) );
		} elseif ( $block['innerBlocks'] ) {
			yield from walk_template( $block['innerBlocks'], $should_enter, $visited );
		}
	}
}
