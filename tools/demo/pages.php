<?php
/**
 * Builds the demo's pages from the theme's patterns.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Demo;

use RuntimeException;
use WP_Block_Patterns_Registry;

/**
 * A pattern's markup, as inserting it would leave it.
 *
 * @param string   $name The pattern's name.
 * @param int|null $year The year to show in place of the current one.
 * @throws RuntimeException When there is no such pattern.
 */
function pattern( string $name, ?int $year ): string {
	$markup = WP_Block_Patterns_Registry::get_instance()->get_registered( $name )['content'] ?? null;
	if ( ! is_string( $markup ) ) {
		throw new RuntimeException( esc_html( "The demo content needs the pattern $name." ) );
	}

	return trim( $year ? serialize_blocks( fix_year( parse_blocks( $markup ), $year ) ) : $markup );
}

/**
 * Blocks that no longer follow the calendar.
 *
 * @param array<array<string, mixed>> $blocks Parsed blocks.
 * @param int                         $year   The demo's last year.
 * @return array<mixed> Parsed blocks.
 */
function fix_year( array $blocks, int $year ): array {
	foreach ( $blocks as $index => $block ) {
		if ( 'flyleaf/reading-statistics' === $block['blockName'] ) {
			$block['attrs']['year'] = (string) $year;
		}

		// The preset knows only the current year. The demo's latest five-star books are the same list.
		if ( 'best-of-year' === ( $block['attrs']['query']['preset'] ?? null ) ) {
			unset( $block['attrs']['query']['preset'] );
			$block['attrs']['query']['bookRating'] = 5;
		}

		$block['innerBlocks'] = fix_year( $block['innerBlocks'], $year );
		$blocks[ $index ]     = $block;
	}

	return $blocks;
}
