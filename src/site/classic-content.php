<?php
/**
 * Styles and page links for classic-editor content. Core provides them only for blocks.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Site;

use WP_Block;
use WP_Post;

use function Flyleaf\Shared\enqueue_style;

/**
 * Loads the stylesheet where a post that needs it renders.
 *
 * @param array<string, mixed> $parsed The parsed block.
 */
function load_classic_style( string $html, array $parsed, WP_Block $block ): string {
	$post = get_post( $block->context['postId'] ?? null );
	if ( $post && ( post_password_required( $post ) || has_classic_content( $post ) ) ) {
		enqueue_style( 'site/css/classic.css' );
	}

	return $html;
}

/**
 * Whether a post has markup from outside the block editor, page links or a float.
 */
function has_classic_content( WP_Post $post ): bool {
	foreach ( parse_blocks( $post->post_content ) as $block ) {
		$is_raw   = in_array( $block['blockName'], array( null, 'core/html', 'core/shortcode', 'core/nextpage' ), true );
		$is_float = in_array( $block['attrs']['align'] ?? '', array( 'left', 'right' ), true );

		if ( $is_float || ( $is_raw && '' !== trim( $block['innerHTML'] ) ) ) {
			return true;
		}
	}

	return false;
}

/**
 * Links the pages of a post split by a bare `<!--nextpage-->`. Core looks only for the Page Break block.
 */
function add_page_links( string $html ): string {
	$end = strrpos( $html, '</' );
	if ( false === $end || has_block( 'core/nextpage' ) || post_password_required() ) {
		return $html;
	}

	return substr_replace( $html, wp_link_pages( array( 'echo' => 0 ) ), $end, 0 );
}
