<?php
/**
 * What a new owner is told: a welcome, until it is dismissed, and to build a git checkout. The zip comes built.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Site;

use function Flyleaf\Adopt\can_adopt;
use function Flyleaf\Adopt\Scan\has_posts_to_scan;
use function Flyleaf\Shared\built_asset;

use const Flyleaf\Library\PAGE as LIBRARY_PAGE;

const WELCOME_DISMISSED = 'flyleaf_welcome_dismissed';
const DISMISS_ACTION    = 'flyleaf_dismiss_welcome';
const BUILD_COMMAND     = 'npm ci && npm run build';

/**
 * Prints the welcome on the Themes screen and the Dashboard.
 */
function print_welcome(): void {
	$should_show = in_array( get_current_screen()?->id, array( 'themes', 'dashboard' ), true )
		&& current_user_can( 'switch_themes' )
		&& ! get_option( WELCOME_DISMISSED )
		&& has_compiled_scripts();
	if ( ! $should_show ) {
		return;
	}

	$links = array();
	foreach ( welcome_links() as $path => $label ) {
		$links[] = sprintf( '<a class="%s" href="%s">%s</a>', $links ? 'button' : 'button button-primary', esc_url( admin_url( $path ) ), esc_html( $label ) );
	}
	// Use a link: core's close button needs JavaScript and does not persist.
	$links[] = sprintf(
		'<a href="%s" aria-label="%s">%s</a>',
		esc_url( wp_nonce_url( admin_url( 'admin-post.php?action=' . DISMISS_ACTION ), DISMISS_ACTION ) ),
		esc_attr__( 'Dismiss the welcome to Flyleaf', 'flyleaf' ),
		esc_html__( 'Dismiss', 'flyleaf' )
	);

	wp_admin_notice(
		sprintf(
			'<p><strong>%s</strong> %s</p><p style="display:flex;flex-wrap:wrap;align-items:center;gap:8px 12px">%s</p>',
			esc_html__( 'Welcome to Flyleaf.', 'flyleaf' ),
			esc_html__( 'Bring in the reviews that you already have, write a new one, or choose how the site looks.', 'flyleaf' ),
			implode( ' ', $links )
		),
		array(
			'id'             => 'flyleaf-welcome',
			'type'           => 'info',
			'paragraph_wrap' => false,
		)
	);
}

/**
 * The welcome's links, limited to those that the user may use.
 *
 * @return array<string, string> Labels by admin path.
 */
function welcome_links(): array {
	$links = array();

	if ( can_adopt() && has_posts_to_scan() ) {
		$links[ 'edit.php?page=' . LIBRARY_PAGE . '&adopt=1' ] = __( 'Find reviews in my posts', 'flyleaf' );
	}
	if ( current_user_can( 'edit_posts' ) && current_user_can( get_post_type_object( 'post' )->cap->create_posts ?? 'edit_posts' ) ) {
		$links[ 'edit.php?page=' . LIBRARY_PAGE . '&import=1' ] = __( 'Import', 'flyleaf' );

		$links['post-new.php'] = __( 'Write a review', 'flyleaf' );
	}
	if ( current_user_can( 'edit_theme_options' ) ) {
		$links['site-editor.php?p=%2Fstyles'] = __( 'Customise', 'flyleaf' );
	}

	return $links;
}

/**
 * Dismisses the welcome permanently for the whole site, then redirects back.
 */
function dismiss_welcome(): void {
	if ( ! current_user_can( 'switch_themes' ) ) {
		wp_die( esc_html__( 'You are not allowed to dismiss this notice.', 'flyleaf' ), 403 );
	}
	check_admin_referer( DISMISS_ACTION );

	update_option( WELCOME_DISMISSED, true, false );

	$previous = wp_get_referer();
	wp_safe_redirect( $previous ? $previous : admin_url() );
	exit;
}

/**
 * Whether both halves of the build are there: the classic scripts and the modules.
 */
function has_compiled_scripts(): bool {
	return built_asset( 'library/admin' ) && built_asset( 'search/instant/view' );
}

/**
 * The build notice as HTML, or nothing when the theme is built or the user does not need to know.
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
 * Prints the build notice on an ordinary admin screen.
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
