<?php
/**
 * WordPress 6.8 hydrates a page when its first script module loads, and a menu whose module comes later never opens.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Site;

use WP_HTML_Tag_Processor;

/**
 * Takes over the printing of script modules, on that version alone.
 */
function load_modules_together(): void {
	if ( version_compare( wp_get_wp_version(), '6.9', '<' ) && remove_action( 'wp_head', array( wp_script_modules(), 'print_enqueued_script_modules' ) ) ) {
		add_action( 'wp_head', __NAMESPACE__ . '\print_modules' );
	}
}

/**
 * Prints core's tags behind one module that imports them all, so that none runs until all have arrived.
 */
function print_modules(): void {
	ob_start();
	wp_script_modules()->print_enqueued_script_modules();
	$html = (string) ob_get_clean();

	$imports = array();
	$tags    = new WP_HTML_Tag_Processor( $html );
	while ( $tags->next_tag( array( 'tag_name' => 'script' ) ) ) {
		$imports[] = 'import ' . wp_json_encode( $tags->get_attribute( 'src' ), JSON_HEX_TAG ) . ';';
	}

	if ( count( $imports ) > 1 ) {
		wp_print_inline_script_tag( implode( '', $imports ), array( 'type' => 'module' ) );
	}
	echo $html; // phpcs:ignore WordPress.Security.EscapeOutput.OutputNotEscaped -- Core's own tags.
}
