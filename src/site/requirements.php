<?php
/**
 * Checks that the theme can run here, and says why when it cannot.
 *
 * This file and functions.php load on any site, so they use only the syntax of PHP 7.0 and the functions of WordPress 4.7.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Site;

use function Flyleaf\Book\Names\uninstall as uninstall_names;
use function Flyleaf\Shared\start_jobs;

/**
 * The theme mod that records that the site ran without the features. See resume().
 */
const PAUSED = 'flyleaf_paused';

/**
 * Compares the site with the header of style.css. Core checks only on activation, and a site can change hosts later.
 *
 * @return array<string, string> The unmet requirements, by `php`, `wordpress` or `parent`.
 */
function unmet_requirements(): array {
	$needed = get_file_data(
		dirname( __DIR__, 2 ) . '/style.css',
		array(
			'php'       => 'Requires PHP',
			'wordpress' => 'Requires at least',
			'parent'    => 'Template',
		)
	);

	$is_unmet = array(
		'php'       => version_compare( PHP_VERSION, $needed['php'], '<' ),
		// A release candidate counts as its release.
		'wordpress' => version_compare( explode( '-', get_bloginfo( 'version' ) )[0], $needed['wordpress'], '<' ),
		'parent'    => ! is_readable( get_template_directory() . '/style.css' ),
	);

	return array_intersect_key( $needed, array_filter( $is_unmet ) );
}

/**
 * Runs instead of the features: tells the owner what to do, and keeps wp-admin working.
 *
 * @return void
 */
function pause() {
	add_action( 'init', __NAMESPACE__ . '\record_pause' );
	add_action( 'admin_notices', __NAMESPACE__ . '\print_requirements_notice' );
	add_action( 'template_redirect', __NAMESPACE__ . '\show_unavailable_page' );
}

/**
 * Records that the features are off, so the search index and caches may miss changes to posts.
 *
 * @return void
 */
function record_pause() {
	if ( ! get_theme_mod( PAUSED ) ) {
		set_theme_mod( PAUSED, true );
	}
}

/**
 * Describes what is wrong and how to fix it, as HTML paragraphs.
 */
function describe_unmet_requirements(): string {
	$unmet = unmet_requirements();
	$lines = array();

	if ( isset( $unmet['php'] ) ) {
		$lines[] = sprintf(
			/* translators: 1: The PHP version needed. 2: The site's version. */
			__( 'Flyleaf needs PHP %1$s or newer, and this site runs %2$s. Ask your host to update PHP.', 'flyleaf' ),
			$unmet['php'],
			PHP_VERSION
		);
	}
	if ( isset( $unmet['wordpress'] ) ) {
		$lines[] = sprintf(
			/* translators: 1: The WordPress version needed. 2: The site's version. */
			__( 'Flyleaf needs WordPress %1$s or newer, and this site runs %2$s. Update it under Dashboard > Updates.', 'flyleaf' ),
			$unmet['wordpress'],
			get_bloginfo( 'version' )
		);
	}
	if ( isset( $unmet['parent'] ) ) {
		$lines[] = __(
			'Flyleaf needs its parent theme, Twenty Twenty-Four. Install that under Appearance > Themes, then activate Flyleaf again if it is no longer active.',
			'flyleaf'
		);
	}
	$lines[] = __(
		'Until then, or until you activate another theme, visitors see that the site is unavailable. Your posts and book details are safe.',
		'flyleaf'
	);

	return '<p>' . implode( '</p><p>', array_map( 'esc_html', $lines ) ) . '</p>';
}

/**
 * Shows the notice to all authors, because their Book panel is missing. wp_admin_notice() is too new for this file.
 *
 * @return void
 */
function print_requirements_notice() {
	if ( current_user_can( 'edit_posts' ) ) {
		echo '<div class="notice notice-error">' . wp_kses_post( describe_unmet_requirements() ) . '</div>';
	}
}

/**
 * Responds with a 503, so that search engines come back later. Only the owner is shown version numbers.
 *
 * @return void
 */
function show_unavailable_page() {
	// Feeds and robots.txt work without a theme.
	if ( is_feed() || is_robots() ) {
		return;
	}

	$title   = __( 'This site is unavailable for now', 'flyleaf' );
	$details = current_user_can( 'switch_themes' )
		? describe_unmet_requirements()
		: '<p>' . esc_html__( 'Its theme needs attention. If the site is yours, log in to see what to do.', 'flyleaf' ) . '</p>';
	$link    = sprintf( '<p><a href="%s">%s</a></p>', esc_url( admin_url() ), esc_html__( 'Go to the dashboard', 'flyleaf' ) );

	wp_die( wp_kses_post( "<h1>$title</h1>$details$link" ), esc_html( $title ), 503 );
}

/**
 * Resets the caches and all derived data once the requirements are met, because posts may have changed meanwhile.
 *
 * @return void
 */
function resume() {
	if ( get_theme_mod( PAUSED ) ) {
		remove_theme_mod( PAUSED );
		start_jobs();
		uninstall_names();
	}
}
