<?php
/**
 * Loads the styles that theme.json cannot express, and registers the block styles that it defines.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Site;

use function Flyleaf\Shared\enqueue_style;
use function Flyleaf\Shared\has_class;

/**
 * The stylesheet that a Group with each class needs.
 */
const GROUP_STYLES = array(
	'flyleaf-header'     => 'site/css/header.css',
	'flyleaf-footer'     => 'site/css/footer.css',
	'flyleaf-author-box' => 'site/css/author-box.css',
	'flyleaf-newsletter' => 'site/css/newsletter.css',
);

/**
 * The other stylesheets of the editor's canvas.
 */
const CANVAS_STYLES = array(
	'site/css/text.css',
	'site/css/social-links.css',
	'site/css/logo-editor.css',
	'site/editor/no-book-warning.css',
);

/**
 * Loads the fallback fonts that prevent layout shift while web fonts load, the rules for long words, and a post's print styles.
 */
function load_styles(): void {
	enqueue_style( 'site/css/font-fallbacks.css' );
	enqueue_style( 'site/css/text.css' );

	if ( is_single() ) {
		enqueue_style( 'site/css/print.css' );
	}
}

/**
 * Loads a Group's stylesheet when the group is shown.
 *
 * @param array<string, mixed> $parsed The parsed block.
 */
function load_group_style( string $html, array $parsed ): string {
	// A footer's stylesheet is for its menu and its search box, and the default footer has neither.
	if ( has_class( $parsed, 'flyleaf-footer' ) && ! str_contains( $html, '<nav' ) && ! str_contains( $html, '<form' ) ) {
		return $html;
	}

	foreach ( GROUP_STYLES as $name => $file ) {
		if ( '' !== $html && has_class( $parsed, $name ) ) {
			enqueue_style( $file );
		}
	}

	return $html;
}

/**
 * Loads the same styles in the editor's canvas.
 */
function load_editor_styles(): void {
	if ( is_admin() ) {
		foreach ( array( ...GROUP_STYLES, ...CANVAS_STYLES ) as $file ) {
			enqueue_style( $file );
		}
	}
}

/**
 * Registers each style under `styles.variations` for its blocks.
 *
 * A file each in `styles/` would do the same, but core validates every such file twice on each request.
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
