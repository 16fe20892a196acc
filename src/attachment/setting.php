<?php
/**
 * A checkbox under Settings > Media for attachment pages. Core has the option but no control for it.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Attachment;

const OPTION = 'wp_attachment_pages_enabled';

/**
 * Adds the checkbox. Core's options.php checks the capability and the nonce.
 */
function add_setting(): void {
	register_setting( 'media', OPTION, array( 'sanitize_callback' => fn( mixed $value ): string => $value ? '1' : '0' ) );
	add_settings_field( OPTION, __( 'Attachment pages', 'flyleaf' ), __NAMESPACE__ . '\print_checkbox', 'media' );
}

/**
 * Prints the checkbox.
 */
function print_checkbox(): void {
	printf(
		'<label><input type="checkbox" name="%1$s" value="1" aria-describedby="%1$s-help" %2$s> %3$s</label><p class="description" id="%1$s-help">%4$s</p>',
		esc_attr( OPTION ),
		checked( (bool) get_option( OPTION ), true, false ),
		esc_html__( 'Give each media file a page of its own', 'flyleaf' ),
		esc_html__( 'When this is off, links to those pages go straight to the file.', 'flyleaf' )
	);
}
