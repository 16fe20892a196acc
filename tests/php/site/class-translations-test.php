<?php
/**
 * The translation template, and translations on their way to scripts.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

use MO;
use PO;
use Translation_Entry;
use WP_Translation_Controller;

/**
 * The translation template, and translations on their way to scripts.
 */
final class Translations_Test extends Test_Case {

	/**
	 * The extractor has its own list of what WordPress translates in JSON files and pattern headers.
	 */
	public function test_the_template_has_the_metadata_that_core_translates(): void {
		$asked = array();
		add_filter(
			'gettext_with_context_flyleaf',
			function ( string $translation, string $text, string $context ) use ( &$asked ): string {
				$asked[] = "$context\4$text";
				return $translation;
			},
			10,
			3
		);

		$theme = get_stylesheet_directory();
		foreach ( array(
			'{theme,styles/*,styles/*/*}.json' => wp_json_file_decode( ABSPATH . WPINC . '/theme-i18n.json' ),
			'src/{*/*,*/*/*}/block.json'       => get_block_metadata_i18n_schema(),
		) as $files => $schema ) {
			foreach ( glob( "$theme/$files", GLOB_BRACE ) as $file ) {
				translate_settings_using_i18n_schema( $schema, wp_json_file_decode( $file, array( 'associative' => true ) ), 'flyleaf' );
			}
		}
		foreach ( wp_get_theme()->get_block_patterns() as $pattern ) {
			$asked[] = "Pattern title\4{$pattern['title']}";
			if ( ! empty( $pattern['description'] ) ) {
				$asked[] = "Pattern description\4{$pattern['description']}";
			}
		}

		require_once ABSPATH . WPINC . '/pomo/po.php';
		$template = new PO();
		$template->import_from_file( "$theme/languages/flyleaf.pot" );

		$this->assertContains( "block title\4Sort", $asked );
		$this->assertContains( "Style variation name\4Lamplight", $asked );
		$this->assertSame( array(), array_diff( $asked, array_keys( $template->entries ) ), 'Run: npm run i18n' );
	}

	/**
	 * The editor loads five scripts, and a whole translation is large.
	 */
	public function test_scripts_share_one_copy_of_the_loaded_translation(): void {
		$this->assertStringNotContainsString( 'locale_data', $this->print_scripts( 'one' ) );

		$translation = new MO();
		$translation->add_entry(
			new Translation_Entry(
				array(
					'singular'     => 'Book',
					'context'      => 'noun',
					'translations' => array( 'Książka</script>' ),
				)
			)
		);
		$file = get_temp_dir() . uniqid( 'flyleaf-' ) . '.mo';
		$translation->export_to_file( $file );
		load_textdomain( 'flyleaf', $file );

		try {
			wp_scripts()->done = array();
			$html              = $this->print_scripts( 'two', 'three' );
		} finally {
			unload_textdomain( 'flyleaf', true );
			WP_Translation_Controller::get_instance()->unload_textdomain( 'flyleaf' );
			wp_delete_file( $file );
		}

		$this->assertSame( 1, substr_count( $html, '"noun\u0004Book":["Książka\u003C\/script\u003E"]' ) );
		$this->assertLessThan( strpos( $html, '/two.js' ), strpos( $html, 'Książka' ) );
	}

	/**
	 * Prints scripts in the theme's text domain.
	 *
	 * @param string ...$handles Their names.
	 */
	private function print_scripts( string ...$handles ): string {
		foreach ( $handles as $handle ) {
			wp_register_script( $handle, "/$handle.js", array(), '1', true );
			wp_set_script_translations( $handle, 'flyleaf' );
		}
		ob_start();
		wp_scripts()->do_items( $handles );
		return (string) ob_get_clean();
	}
}
