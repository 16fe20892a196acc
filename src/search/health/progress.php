<?php
/**
 * Measures the index's build, and advances it for an administrator.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Health;

use Flyleaf\Search\Index;
use Flyleaf\Shared\Database_Error;
use WP_Error;

use function Flyleaf\Shared\is_active_theme;
use function Flyleaf\Shared\Text\format_integer;

/**
 * How long one request builds for.
 */
const STEP_SECONDS = 2;

/**
 * Whether the current user may see and build the index. A theme that is only previewed has none.
 */
function can_manage_index(): bool {
	return current_user_can( 'manage_options' ) && is_active_theme();
}

/**
 * How far the build is.
 *
 * @return array{complete: bool, done: int, total: int}
 */
function progress( Index\State $state ): array {
	$public = get_post_stati( array( 'public' => true ) );
	$total  = 0;
	foreach ( Index\searchable_post_types() as $type ) {
		$total += (int) array_sum( array_intersect_key( (array) wp_count_posts( $type ), $public ) );
	}

	return array(
		'complete' => $state->is_complete(),
		'done'     => $state->is_current ? max( 0, $total - $state->queued ) : 0,
		'total'    => $total,
	);
}

/**
 * Formats the progress, such as "200 of 1,000 posts".
 *
 * @param array{done: int, total: int} $progress From progress().
 */
function describe_progress( array $progress ): string {
	return sprintf(
		/* translators: 1: How many posts are in the search index. 2: How many there are in all. */
		_n( '%1$s of %2$s post', '%1$s of %2$s posts', $progress['total'], 'flyleaf' ),
		format_integer( $progress['done'] ),
		format_integer( $progress['total'] )
	);
}

/**
 * Builds for a limited time, and schedules the rest with WP-Cron.
 *
 * @param float $seconds How long; 0 is one batch.
 * @return Index\State|WP_Error An error holds the database's message, as plain text.
 */
function run_build_step( float $seconds ): Index\State|WP_Error {
	try {
		$state = Index\build( $seconds );
	} catch ( Database_Error $error ) {
		return new WP_Error(
			'flyleaf_index_unavailable',
			/* translators: %s: An error message from the database. */
			sprintf( __( 'The database answered: %s', 'flyleaf' ), $error->getMessage() ),
			array( 'status' => 500 )
		);
	}

	Index\schedule_build( $state );

	return $state;
}
