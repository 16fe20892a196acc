<?php
/**
 * The styles that theme.json cannot express.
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
		foreach ( array( ...GROUP_STYLES, 'site/css/social-links.css', 'site/css/logo-editor.css' ) as $file ) {
			enqueue_style( $file );
		}
	}
}
