<?php
/**
 * Version 1.1 left a book's old date finished in place when it was started again. This makes it an earlier read, once.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Storage;

use Flyleaf\Book\Field;

use function Flyleaf\Book\get_field;
use function Flyleaf\Shared\prime_posts;
use function Flyleaf\Shared\select_ids;
use function Flyleaf\Shared\uncached_option;

use const Flyleaf\Book\UNREAD_STATUSES;

const REREADS_JOB = 'flyleaf_migrate_rereads';

/**
 * Set on a site that was migrated before this was a job.
 */
const REREADS_MIGRATED_OPTION = 'flyleaf_rereads_migrated';

const REREADS_BATCH_SIZE = 50;

/**
 * The job's step.
 *
 * @param int|null $after The last post done.
 */
function migrate_next_rereads( ?int $after ): ?int {
	global $wpdb;

	if ( uncached_option( REREADS_MIGRATED_OPTION ) ) {
		return null;
	}

	$ids = select_ids(
		"SELECT ID FROM $wpdb->posts WHERE post_type = 'post'
		AND ID IN ( SELECT post_id FROM $wpdb->postmeta WHERE meta_key = %s AND meta_value IN ( %s, %s ) )
		AND ID IN ( SELECT post_id FROM $wpdb->postmeta WHERE meta_key = %s AND meta_value < %s )
		AND ID > %d ORDER BY ID LIMIT %d",
		array(
			Field::META_PREFIX . 'status',
			...UNREAD_STATUSES,
			Field::META_PREFIX . 'finished',
			(string) wp_date( 'Y-m-d' ),
			(int) $after,
			REREADS_BATCH_SIZE,
		)
	);

	prime_posts( $ids );
	foreach ( $ids as $id ) {
		$finished = get_field( $id, 'finished' );
		if ( $finished ) {
			keep_as_earlier_read( $id, (string) $finished );
		}
	}

	return count( $ids ) === REREADS_BATCH_SIZE ? max( $ids ) : null;
}
