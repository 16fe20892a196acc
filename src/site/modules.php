<?php
/**
 * Works around a race in WordPress 6.8: it hydrates when the first script module loads, so a menu whose module is late never opens.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Site;

use WP_HTML_Tag_Processor;

/**
 * Replaces core's printing of script modules, on 6.8 only.
 */
function replace_module_printer(): void {
	if ( version_compare( wp_get_wp_version(), '6.9', '<' ) && remove_action( 'wp_head', array( wp_script_modules(), 'print_enqueued_script_modules' ) ) ) {
		add_action( 'wp_head', __NAMESPACE__ . '\print_modules' );
	}
}

/**
 * Prints one module that imports all the others before core's tags, so that none runs until all have loaded.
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
