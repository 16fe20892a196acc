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
use function Flyleaf\Shared\check_queries;
use function Flyleaf\Shared\is_active_theme;
use function Flyleaf\Shared\prime_posts;
use function Flyleaf\Shared\select_ids;
use function Flyleaf\Shared\use_primary_database;

use const Flyleaf\Book\UNREAD_STATUSES;

const REREADS_MIGRATED_OPTION = 'flyleaf_rereads_migrated';

/**
 * Migrates, unless that is done. After a failure the next request goes on.
 */
function migrate_rereads(): void {
	if ( ! get_option( REREADS_MIGRATED_OPTION ) && ! wp_installing() && is_active_theme() ) {
		try_step( move_old_dates( ... ) );
	}
}

/**
 * The work of migrate_rereads().
 */
function move_old_dates(): void {
	global $wpdb;

	use_primary_database();
	$ids = select_ids(
		"SELECT ID FROM $wpdb->posts WHERE post_type = 'post'
		AND ID IN ( SELECT post_id FROM $wpdb->postmeta WHERE meta_key = %s AND meta_value IN ( %s, %s ) )
		AND ID IN ( SELECT post_id FROM $wpdb->postmeta WHERE meta_key = %s AND meta_value < %s )",
		array( Field::META_PREFIX . 'status', ...UNREAD_STATUSES, Field::META_PREFIX . 'finished', (string) wp_date( 'Y-m-d' ) )
	);

	prime_posts( $ids );
	foreach ( $ids as $id ) {
		$finished = get_field( $id, 'finished' );
		if ( $finished ) {
			keep_as_earlier_read( $id, (string) $finished );
		}
	}
	check_queries( fn() => update_option( REREADS_MIGRATED_OPTION, '1', true ) );
}
