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
 * Builds the current site's search index from nothing, in one call, and all the other derived data that filters use.
 *
 * @return true|WP_Error An error if the database refuses.
 */
function rebuild_search_index(): bool|WP_Error {
	$result = true;
	foreach ( Shared\rebuildable_jobs() as $name ) {
		try {
			Shared\rerun_job( $name );
		} catch ( Database_Error $error ) {
			$result = new WP_Error( 'flyleaf_index_unavailable', $error->getMessage() );
		}
	}
	Search\Suggest\clear_catalogue();

	return $result;
}
