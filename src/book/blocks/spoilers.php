<?php
/**
 * Spoilers are Details blocks with a class. The sharing feature keeps them out of excerpts.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Blocks;

use function Flyleaf\Shared\enqueue_style;
use function Flyleaf\Shared\has_class;

const SPOILER_CLASS = 'flyleaf-spoiler';

/**
 * Loads the spoiler's stylesheet where one renders.
 *
 * @param string               $html   The rendered Details block.
 * @param array<string, mixed> $parsed The parsed block.
 */
function load_spoiler_style( string $html, array $parsed ): string {
	if ( has_class( $parsed, SPOILER_CLASS ) ) {
		enqueue_style( 'book/css/spoiler.css' );
	}

	return $html;
}
