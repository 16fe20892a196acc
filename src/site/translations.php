<?php
/**
 * Passes translations to the compiled scripts.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Site;

/**
 * Gives scripts the translation that PHP has loaded, so that one .mo file is enough.
 *
 * Core wants a JSON file for each script, named after its path in build/. Translators'
 * tools cannot make those, because the .pot file names the TypeScript sources.
 *
 * @param string|false|null $translations JSON from an earlier filter, or null.
 * @param string|false      $file         The JSON file that core is about to try.
 * @return string|false|null Null leaves the script to core.
 */
function translate_script( $translations, $file, string $handle, string $domain ) {
	if ( null !== $translations || 'flyleaf' !== $domain || scripts_are_translated() ) {
		return $translations;
	}

	$loaded   = get_translations_for_domain( $domain );
	$messages = array();
	foreach ( $loaded->entries as $entry ) {
		$messages[ (string) $entry->key() ] = $entry->translations;
	}
	if ( ! $messages ) {
		return null;
	}

	$messages[''] = array( 'plural-forms' => $loaded->headers['Plural-Forms'] ?? 'nplurals=2; plural=n != 1;' );

	return wp_json_encode( array( 'locale_data' => array( $domain => $messages ) ), JSON_HEX_TAG | JSON_UNESCAPED_UNICODE );
}

/**
 * Whether one of the theme's scripts has been printed. Later scripts reuse its translations.
 */
function scripts_are_translated(): bool {
	$scripts = wp_scripts();
	$printed = array_intersect_key( $scripts->registered, array_flip( $scripts->done ) );

	return in_array( 'flyleaf', array_column( $printed, 'textdomain' ), true );
}

/**
 * Translates the Library's table controls.
 *
 * DataViews is compiled into our script but its text belongs to core's domain, and
 * language packs file that text under the Site Editor's script.
 */
function translate_data_views(): void {
	if ( wp_script_is( 'flyleaf-library-admin' ) ) {
		wp_add_inline_script( 'flyleaf-library-admin', (string) wp_scripts()->print_translations( 'wp-edit-site', false ), 'before' );
	}
}
