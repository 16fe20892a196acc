<?php
/**
 * The REST route for the Index, Year and About pages.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Library\Rest;

use WP_Error;

use function Flyleaf\Library\Pages\add_to_menu;
use function Flyleaf\Library\Pages\create_pages;
use function Flyleaf\Library\Pages\find_page;
use function Flyleaf\Library\Pages\is_in_menu;
use function Flyleaf\Library\Pages\latest_reading_year;
use function Flyleaf\Library\Pages\page_plans;
use function Flyleaf\Shared\register_endpoint;
use function Flyleaf\Shared\run_locked;
use function Flyleaf\Shared\Text\plain_text;

/**
 * Registers `GET` and `POST flyleaf/v1/pages`.
 */
function register_pages_route(): void {
	register_endpoint( 'GET', '/pages', can_add_pages( ... ), list_pages( ... ) );
	register_endpoint( 'POST', '/pages', can_add_pages( ... ), add_pages( ... ) );
}

/**
 * The list names other people's drafts too.
 */
function can_add_pages(): bool {
	return current_user_can( 'publish_pages' ) && current_user_can( 'edit_others_pages' );
}

/**
 * The three pages. One that the site lacks has the ID 0.
 *
 * @return list<array<string, mixed>>
 */
function list_pages(): array {
	$pages = array();
	foreach ( page_plans( latest_reading_year() ) as $name => $plan ) {
		$page    = find_page( $plan );
		$title   = plain_text( $page->post_title ?? '' );
		$pages[] = array(
			'name'        => $name,
			'id'          => $page->ID ?? 0,
			'title'       => '' === $title ? $plan['title'] : $title,
			'link'        => $page ? get_permalink( $page ) : '',
			'isPublished' => 'publish' === $page?->post_status,
			'isInMenu'    => $page && is_in_menu( $page ),
		);
	}

	return $pages;
}

/**
 * Creates the missing pages, and links to them from the menu. Pages that were there already are left alone.
 *
 * @return list<array<string, mixed>>|WP_Error
 */
function add_pages(): array|WP_Error {
	$create = static function (): array|WP_Error {
		$created = create_pages();
		foreach ( is_array( $created ) ? array_filter( array_map( 'get_post', $created ) ) : array() as $page ) {
			add_to_menu( $page );
		}

		return $created instanceof WP_Error ? $created : list_pages();
	};

	return run_locked( 'flyleaf_pages', MINUTE_IN_SECONDS, $create )
		?? new WP_Error( 'flyleaf_pages_busy', __( 'The pages are being added already. Reload in a moment.', 'flyleaf' ), array( 'status' => 409 ) );
}
