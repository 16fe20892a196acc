<?php
/**
 * The number of posts on a page, from Settings > Reading.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Query\Loops;

const MAX_PER_PAGE = 500;

/**
 * A theme mod: whether the owner has changed the setting while Flyleaf was active.
 */
const PER_PAGE_CHOSEN = 'flyleaf_per_page_chosen';

/**
 * Makes WordPress's 10 a 12, which fills the rows of a grid, until the owner chooses. Another theme gets 10 again.
 */
function filter_per_page( mixed $per_page ): mixed {
	return 10 === (int) $per_page && ! get_theme_mod( PER_PAGE_CHOSEN ) ? 12 : $per_page;
}

/**
 * Notes that the owner has chosen, so that they can have 10.
 */
function note_chosen_per_page( mixed $per_page, mixed $previous ): mixed {
	if ( (int) $per_page !== (int) $previous ) {
		set_theme_mod( PER_PAGE_CHOSEN, true );
	}

	return $per_page;
}

/**
 * The setting, as a number that a query can use.
 */
function default_per_page(): int {
	$setting = (int) get_option( 'posts_per_page' );

	return $setting > 0 ? $setting : MAX_PER_PAGE;
}
