<?php
/**
 * Registers the block styles that theme.json defines under `styles.variations`.
 *
 * A file each in `styles/` would do the same, but core validates every such file twice on each request.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Site;

/**
 * Registers each style for its blocks.
 */
function register_block_styles(): void {
	$styles = array(
		'book-card'   => array( _x( 'Book card', 'Style variation name', 'flyleaf' ), 'core/group' ),
		'book-line'   => array( _x( 'Book line', 'Style variation name', 'flyleaf' ), 'core/group' ),
		'book-list'   => array( _x( 'Book list', 'Style variation name', 'flyleaf' ), 'core/post-template' ),
		'bookshelf'   => array( _x( 'Bookshelf', 'Style variation name', 'flyleaf' ), 'core/post-template' ),
		'chips'       => array( _x( 'Chips', 'Style variation name', 'flyleaf' ), 'core/post-terms' ),
		'double-rule' => array( _x( 'Double rule', 'Style variation name', 'flyleaf' ), 'core/group' ),
		'epigraph'    => array( _x( 'Epigraph', 'Style variation name', 'flyleaf' ), 'core/quote' ),
		'eyebrow'     => array( _x( 'Eyebrow', 'Style variation name', 'flyleaf' ), 'core/paragraph', 'core/heading', 'core/post-terms' ),
		'masthead'    => array( _x( 'Masthead', 'Style variation name', 'flyleaf' ), 'core/group' ),
		'ranked'      => array( _x( 'Ranked', 'Style variation name', 'flyleaf' ), 'core/post-template' ),
		'ruled-rows'  => array( _x( 'Ruled rows', 'Style variation name', 'flyleaf' ), 'core/group' ),
		'ruled'       => array( _x( 'Rule above', 'Style variation name', 'flyleaf' ), 'core/group' ),
		'section'     => array( _x( 'Section', 'Style variation name', 'flyleaf' ), 'core/heading' ),
		'tinted'      => array( _x( 'Tinted', 'Style variation name', 'flyleaf' ), 'core/group' ),
	);

	foreach ( $styles as $name => $blocks ) {
		$label = array_shift( $blocks );
		register_block_style( $blocks, compact( 'name', 'label' ) );
	}
}
