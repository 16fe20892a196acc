<?php
/**
 * Loads the temporary site that `npm test` has installed.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

if ( ! getenv( 'FLYLEAF_WORDPRESS' ) ) {
	throw new RuntimeException( 'These tests need a site. Run: npm test -- --only php' );
}

define( 'WP_USE_THEMES', true ); // phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- Core's constant.
define( 'WP_DEBUG_DISPLAY', true );

// PHPUnit copies this file's variables over the globals, which would empty the list of shortcodes.
global $shortcode_tags;

require getenv( 'FLYLEAF_WORDPRESS' ) . '/wp-load.php';

// Without this, an autosave over REST defines a constant that turns off revisions for every later test.
define( 'WP_RUN_CORE_TESTS', true ); // phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- Core's constant.

require __DIR__ . '/support/class-snapshot.php';
require __DIR__ . '/support/class-dice.php';
require __DIR__ . '/support/trait-content.php';
require __DIR__ . '/support/trait-loops.php';
require __DIR__ . '/support/trait-requests.php';
require __DIR__ . '/support/class-test-case.php';
require __DIR__ . '/support/class-adoption-test-case.php';
require dirname( __DIR__ ) . '/fixtures/book-blog.php';
require dirname( __DIR__ ) . '/fixtures/clock.php';
