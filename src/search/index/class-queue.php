<?php
/**
 * The queue of posts to index.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Index;

use Flyleaf\Shared\Database_Error;

use function Flyleaf\Shared\listed_types_sql;
use function Flyleaf\Shared\published_sql;
use function Flyleaf\Shared\table_exists;

/**
 * Stored in the index's table, so a change is not lost when its request ends.
 */
final class Queue {

	/**
	 * The posts that this request changed, by site.
	 *
	 * @var array<int, array<int, true>>
	 */
	private static array $changed = array();

	/**
	 * Queues posts. One save reports many changes, so only the first is written at once.
	 */
	public static function add( int ...$ids ): void {
		$site = get_current_blog_id();
		$new  = array_diff_key( array_fill_keys( $ids, true ), self::$changed[ $site ] ??= array() );

		self::$changed[ $site ] += $new;
		self::write( array_keys( $new ) );
	}

	/**
	 * Queues this request's posts again, in case another process read one when it was half saved.
	 */
	public static function requeue_changed(): void {
		$ids = array_keys( self::$changed[ get_current_blog_id() ] ?? array() );
		unset( self::$changed[ get_current_blog_id() ] );
		self::write( $ids );
	}

	/**
	 * Queues posts. If that fails the index has missed a change, and must start over.
	 *
	 * @param int[] $ids The posts.
	 */
	private static function write( array $ids ): void {
		$token = self::new_token();
		try {
			foreach ( array_chunk( $ids, 400 ) as $chunk ) {
				upsert( array_map( fn( int $id ) => array( 'queue', '', $id, $token ), $chunk ) );
			}
		} catch ( Database_Error ) {
			/**
			 * Fires when the index's table has refused a change. The theme then starts the index again.
			 */
			do_action( 'flyleaf_restart_search_index' );
		}
	}

	/**
	 * Queues every published post that the index lacks.
	 */
	public static function add_missing(): void {
		global $wpdb;

		execute(
			"INSERT IGNORE INTO {table} ( kind, term, part, value ) SELECT 'queue', '', ID, %s FROM $wpdb->posts
			LEFT JOIN {table} record ON record.kind = 'post' AND record.term = '' AND record.part = ID
			WHERE record.part IS NULL AND " . published_sql() . ' AND ' . listed_types_sql(),
			array( self::new_token() )
		);
	}

	/**
	 * How many posts wait, or null if the table holds no index, as when someone has emptied or dropped it.
	 *
	 * @throws Database_Error If the table exists and cannot be read.
	 */
	public static function length(): ?int {
		$count = "SELECT COUNT(*) FROM {table} WHERE kind = 'queue'";
		$sql   = "SELECT ( $count ) AS queued FROM {table} WHERE kind = 'state' AND value = %s";
		try {
			$rows = select( $sql, array( FORMAT ) );
		} catch ( Database_Error $error ) {
			return table_exists( table() ) ? throw $error : null;
		}

		return $rows ? (int) $rows[0]->queued : null;
	}

	/**
	 * Returns the next batch of posts, in chunks. It has at least one post, however long that is.
	 *
	 * @return array<array<int, string>> Each chunk's tokens, by post id.
	 */
	public static function next(): array {
		global $wpdb;

		$rows = select(
			"SELECT part, value, LENGTH( post_content ) AS bytes FROM {table} LEFT JOIN $wpdb->posts ON ID = part
			WHERE kind = 'queue' AND term = '' ORDER BY part LIMIT %d",
			array( BATCH_SIZE )
		);

		$chunks = array();
		$bytes  = 0;
		foreach ( $rows as $row ) {
			$bytes += (int) $row->bytes;
			if ( $chunks && $bytes > BATCH_BYTES ) {
				break;
			}
			$chunks[ intdiv( $bytes, CHUNK_BYTES ) ][ (int) $row->part ] = (string) $row->value;
		}

		return $chunks;
	}

	/**
	 * Takes posts off the queue, except those that changed again since next().
	 *
	 * @param array<int, string> $tokens A chunk from next().
	 */
	public static function finish( array $tokens ): void {
		foreach ( array_unique( $tokens ) as $token ) {
			$ids = array_keys( $tokens, $token, true );
			execute( "DELETE FROM {table} WHERE kind = 'queue' AND term = '' AND value = %s AND part IN ( " . placeholders( $ids, '%d' ) . ' )', array( $token, ...$ids ) );
		}
	}

	/**
	 * Returns a random token.
	 */
	private static function new_token(): string {
		return bin2hex( random_bytes( 8 ) );
	}
}
