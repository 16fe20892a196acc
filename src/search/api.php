<?php
/**
 * The search feature's public functions.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf;

use Flyleaf\Shared\Database_Error;
use WP_Error;

/**
 * Builds the current site's search index from nothing, in one call. It also checks every author and series term, as filters use those.
 *
 * @return true|WP_Error An error if the database refuses.
 */
function rebuild_search_index(): bool|WP_Error {
	try {
		array_map( Shared\rerun_job( ... ), Shared\rebuildable_jobs() );
		Book\Names\run_whole_pass();
		Search\Suggest\clear_catalogue();
		Search\Index\build( INF, true );
	} catch ( Database_Error $error ) {
		return new WP_Error( 'flyleaf_index_unavailable', $error->getMessage() );
	}

	return true;
}
