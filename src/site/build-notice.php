<?php
/**
 * Tells the owner of a git checkout to build it. The zip comes built.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Site;

use function Flyleaf\Shared\built_asset;

use const Flyleaf\Library\PAGE as LIBRARY_PAGE;

const BUILD_COMMAND = 'npm ci && npm run build';

/**
 * Whether both halves of the build are there: the classic scripts and the modules.
 */
function has_compiled_scripts(): bool {
	return built_asset( 'library/admin' ) && built_asset( 'search/instant/view' );
}

/**
 * The notice as HTML, or nothing when the theme is built or the user does not need to know.
 */
function build_message(): string {
	// The Library is blank until the theme is built, so there everyone is told why.
	$is_library = 'posts_page_' . LIBRARY_PAGE === get_current_screen()?->id;
	if ( ! ( $is_library || current_user_can( 'switch_themes' ) ) || has_compiled_scripts() ) {
		return '';
	}

	return sprintf(
		/* translators: 1: A terminal command. 2: The name of a folder. */
		esc_html__(
			'Flyleaf is not built yet, so the Book panel, the Library and instant search are off. Run %1$s in the theme’s folder, %2$s, or install flyleaf.zip instead.',
			'flyleaf'
		),
		'<code>' . esc_html( BUILD_COMMAND ) . '</code>',
		'<code>' . esc_html( get_stylesheet() ) . '</code>'
	);
}

/**
 * Prints the notice on an ordinary admin screen.
 */
function print_build_notice(): void {
	$message = build_message();
	if ( $message ) {
		wp_admin_notice( $message, array( 'type' => 'warning' ) );
	}
}

/**
 * Shows it in the block editor, which hides ordinary notices and takes plain text.
 */
function add_build_notice_to_editor(): void {
	$text = wp_specialchars_decode( wp_strip_all_tags( build_message() ), ENT_QUOTES );
	if ( $text ) {
		$json = wp_json_encode( $text, JSON_HEX_TAG );
		wp_add_inline_script( 'wp-notices', "wp.data.dispatch( 'core/notices' ).createWarningNotice( $json );" );
	}
}
