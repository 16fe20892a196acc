<?php
/**
 * A post on paper.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book;

use function Flyleaf\enqueue_style;

/**
 * Loads the print layout on a single post.
 */
function load_print_style(): void {
	if ( is_single() ) {
		enqueue_style( 'book/css/print.css' );
	}
}
