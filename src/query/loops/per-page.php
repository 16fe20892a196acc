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
 * An option: whether the owner has changed the setting under Flyleaf. Not a theme mod, since those are one value, and
 * the editor saves the rating symbol at the same time.
 */
const PER_PAGE_CHOSEN = 'flyleaf_per_page_chosen';

/**
 * Makes WordPress's 10 a 12, which fills the rows of a grid, until the owner chooses. Another theme gets 10 again.
 */
function filter_per_page( mixed $per_page ): mixed {
	// get_option() would spend a query on a missing one.
	return 10 === (int) $per_page && ! isset( wp_load_alloptions()[ PER_PAGE_CHOSEN ] ) ? 12 : $per_page;
}

/**
 * Notes that the owner has chosen, so that they can have 10.
 */
function note_chosen_per_page( mixed $per_page, mixed $previous ): mixed {
	if ( (int) $per_page !== (int) $previous ) {
		update_option( PER_PAGE_CHOSEN, true, true );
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
