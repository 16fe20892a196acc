<?php
/**
 * The status of the index.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Index;

use Flyleaf\Shared\Database_Error;

use function Flyleaf\Book\Blocks\can_hide_blocks;
use function Flyleaf\Book\searchable_meta_keys;
use function Flyleaf\Shared\is_job_done;
use function Flyleaf\Shared\table_exists;

/**
 * The index's `state` row, and the length of its queue.
 */
final class State {

	/**
	 * Raise it when the entries of a post change shape. Every site then rebuilds.
	 */
	private const FORMAT = 7;

	/**
	 * Holds the state.
	 *
	 * @param bool     $is_current Whether the table exists and was made for the site's fields.
	 * @param bool     $is_built   Whether its job has finished the build.
	 * @param string[] $post_types The post types that it covers.
	 * @param int      $queued     How many posts wait to be read.
	 */
	private function __construct(
		public readonly bool $is_current,
		public readonly bool $is_built,
		public readonly array $post_types,
		public readonly int $queued
	) {}

	/**
	 * Reads the state. A table that cannot be read holds no index.
	 */
	public static function read(): self {
		try {
			return self::read_or_throw();
		} catch ( Database_Error ) {
			return new self( false, false, array(), 0 );
		}
	}

	/**
	 * Reads the state, in one query, for a writer. It would empty an index that it took for missing.
	 *
	 * @throws Database_Error If the table exists and cannot be read.
	 */
	public static function read_or_throw(): self {
		$queued = "SELECT COUNT(*) FROM {table} WHERE kind = 'queue'";
		try {
			$row = select( "SELECT value, ( $queued ) AS queued FROM {table} WHERE kind = 'state'" )[0] ?? null;
		} catch ( Database_Error $error ) {
			if ( table_exists( table() ) ) {
				throw $error;
			}
		}

		$saved      = (array) json_decode( $row->value ?? '', true );
		$post_types = (array) ( $saved['post_types'] ?? array() );
		$is_current = ( $saved['signature'] ?? '' ) === self::signature();

		return new self( $is_current, $is_current && is_job_done( JOB ), $post_types, (int) ( $row->queued ?? 0 ) );
	}

	/**
	 * Saves the state. The caller holds the lock.
	 *
	 * @param string[] $post_types The post types covered.
	 */
	public static function save( array $post_types ): void {
		$signature = self::signature();
		upsert( array( array( 'state', '', 0, (string) wp_json_encode( compact( 'signature', 'post_types' ) ) ) ) );
	}

	/**
	 * Whether searches can rely on the index. It may be one batch behind, while another process writes that.
	 */
	public function is_usable(): bool {
		return $this->is_built && $this->queued <= BATCH_SIZE;
	}

	/**
	 * Whether there is nothing left to do.
	 */
	public function is_complete(): bool {
		return $this->is_built && 0 === $this->queued && ! $this->new_post_types();
	}

	/**
	 * The post types that it does not cover yet.
	 *
	 * @return string[]
	 */
	public function new_post_types(): array {
		return array_values( array_diff( searchable_post_types(), $this->post_types ) );
	}

	/**
	 * Hashes everything that decides a post's entries. Leave out what can differ between requests, such as the language.
	 */
	public static function signature(): string {
		$searchable = searchable_meta_keys();
		sort( $searchable );

		return md5( (string) wp_json_encode( array( self::FORMAT, $searchable, can_hide_blocks() ) ) );
	}
}
