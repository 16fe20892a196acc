<?php
/**
 * The theme directory cannot replace Flyleaf.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

/**
 * The update check, against a directory that has another theme with our slug.
 */
class Update_Uri_Test extends Test_Case {

	/**
	 * The directory offers an update for every slug that it knows, unless the theme names another source.
	 */
	public function test_a_directory_theme_with_our_slug_is_not_offered(): void {
		$directory = function ( $response, array $request ): array {
			$sent   = json_decode( $request['body']['themes'], true )['themes'];
			$listed = array_filter( $sent, fn( $theme ) => ! $theme['UpdateURI'] || preg_match( '~^(https://)?w(ordpress)?\.org/~', $theme['UpdateURI'] ) );

			return array(
				'response' => array( 'code' => 200 ),
				'body'     => wp_json_encode(
					array(
						'themes'       => array_map( fn() => array( 'new_version' => '99' ), $listed ),
						'no_update'    => array(),
						'translations' => array(),
					)
				),
			);
		};
		add_filter( 'pre_http_request', $directory, 10, 2 );
		delete_site_transient( 'update_themes' );

		wp_update_themes();

		$updates = get_site_transient( 'update_themes' );
		$this->assertArrayHasKey( get_stylesheet(), $updates->checked );
		$this->assertArrayNotHasKey( get_stylesheet(), $updates->response );
		$this->assertArrayHasKey( 'twentytwentyfour', $updates->response );
	}
}
