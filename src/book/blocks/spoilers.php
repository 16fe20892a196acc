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
	if ( is_spoiler( $parsed ) ) {
		enqueue_style( 'book/css/spoiler.css' );
	}

	return $html;
}

/**
 * Whether a block is a spoiler.
 *
 * @param array<string, mixed> $parsed The parsed block.
 */
function is_spoiler( array $parsed ): bool {
	return has_class( $parsed, SPOILER_CLASS );
}

/**
 * Whether a post's page shows a spoiler.
 */
function has_spoiler( string $content ): bool {
	$public = public_content( $content );

	return public_content( $public, is_spoiler( ... ) ) !== $public;
}
