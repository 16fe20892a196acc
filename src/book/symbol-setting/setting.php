<?php
/**
 * Lets the Site Editor choose the rating symbol.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Symbol_Setting;

use Flyleaf\Book\Rating_Symbol;
use WP_REST_Request;

use function Flyleaf\Shared\enqueue_script;
use function Flyleaf\Shared\enqueue_style;
use function Flyleaf\Shared\register_endpoint;

/**
 * Loads the control, in the Site Editor only.
 */
function enqueue_control(): void {
	if ( 'site-editor' === get_current_screen()?->id ) {
		enqueue_script( 'book/symbol-setting/editor' );
		enqueue_style( 'book/symbol-setting/editor/choices.css' );
	}
}

/**
 * Registers the record that the editor saves. Core's settings route would shut out a designer without `manage_options`.
 */
function register_routes(): void {
	$symbol = array(
		'type'     => 'string',
		'required' => true,
		'enum'     => array_keys( Rating_Symbol::all() ),
	);

	$path = '/design/rating-symbol';
	register_endpoint( 'GET', $path, 'edit_theme_options', rest_get_symbol( ... ) );
	register_endpoint( 'PUT', $path, 'edit_theme_options', rest_save_symbol( ... ), compact( 'symbol' ) );
}

/**
 * Returns the record.
 *
 * @return array{id: string, symbol: string}
 */
function rest_get_symbol(): array {
	return array(
		'id'     => 'rating-symbol',
		'symbol' => Rating_Symbol::chosen()->name,
	);
}

/**
 * Saves the choice. Any page may show a rating, so all are purged.
 *
 * @return array{id: string, symbol: string}
 */
function rest_save_symbol( WP_REST_Request $request ): array {
	if ( Rating_Symbol::chosen()->name !== $request['symbol'] ) {
		set_theme_mod( Rating_Symbol::THEME_MOD, $request['symbol'] );

		/** This action is documented in src/browse/pages.php */
		do_action( 'flyleaf_purge_site' );
	}

	return rest_get_symbol();
}

/**
 * Has a block's preview use a choice that is not saved yet.
 *
 * @param mixed $response Passed on.
 */
function preview_symbol( mixed $response, mixed $handler, WP_REST_Request $request ): mixed {
	if ( str_starts_with( $request->get_route(), '/wp/v2/block-renderer/' ) && isset( $request['rating-symbol'] ) ) {
		add_filter( 'theme_mod_' . Rating_Symbol::THEME_MOD, fn() => $request['rating-symbol'] );
	}

	return $response;
}
