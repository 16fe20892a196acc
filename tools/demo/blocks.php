<?php
/**
 * Block markup for the demo content, as the editor would save it.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Demo;

/**
 * A Paragraph block.
 *
 * @param string $text Plain text.
 */
function paragraph( string $text ): string {
	return get_comment_delimited_block_content( 'core/paragraph', array(), '<p>' . esc_html( $text ) . '</p>' );
}

/**
 * A Paragraph block in small print.
 *
 * @param string $text Plain text.
 */
function small_print( string $text ): string {
	return get_comment_delimited_block_content(
		'core/paragraph',
		array(
			'fontSize'   => 'small',
			'fontFamily' => 'interface',
		),
		'<p class="has-interface-font-family has-small-font-size">' . esc_html( $text ) . '</p>'
	);
}

/**
 * A Group block at the wide width.
 *
 * @param string $blocks Block markup.
 */
function wide( string $blocks ): string {
	return get_comment_delimited_block_content( 'core/group', array( 'align' => 'wide' ), '<div class="wp-block-group alignwide">' . $blocks . '</div>' );
}

/**
 * A Quote block.
 *
 * @param string $text   Plain text.
 * @param string $source Who wrote it, and where.
 */
function quote( string $text, string $source ): string {
	return get_comment_delimited_block_content(
		'core/quote',
		array(),
		'<blockquote class="wp-block-quote">' . paragraph( $text ) . '<cite>' . esc_html( $source ) . '</cite></blockquote>'
	);
}
