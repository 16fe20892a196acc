<?php
/**
 * Runs Arabic and Hebrew right to left on a site that is in another language.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Site;

use function Flyleaf\Shared\Text\add_directions;

/**
 * The blocks that show what people have written.
 */
const TEXT_BLOCKS = array(
	'comment-author-name',
	'comment-content',
	'heading',
	'latest-posts',
	'paragraph',
	'post-author-biography',
	'post-content',
	'post-excerpt',
	'post-title',
	'query-title',
	'term-description',
);

/**
 * Filters those blocks.
 */
function watch_text_blocks(): void {
	foreach ( TEXT_BLOCKS as $name ) {
		add_filter( "render_block_core/$name", __NAMESPACE__ . '\set_text_direction' );
	}
}

/**
 * Marks a block's right-to-left text.
 */
function set_text_direction( mixed $html ): mixed {
	return is_string( $html ) && ! is_rtl() ? add_directions( $html ) : $html;
}
