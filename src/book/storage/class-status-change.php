<?php
/**
 * A change of reading status that is under way.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book\Storage;

use function Flyleaf\Book\get_field;
use function Flyleaf\Shared\check_queries;

/**
 * How a book stood before its status changed. It is stored, because an autosave may begin what a later save finishes.
 */
final class Status_Change {

	public const META_KEY = '_flyleaf_status_change';

	/**
	 * Describes a change. A status is '' for read.
	 *
	 * @param string      $from          The status at the last save that was not an autosave.
	 * @param string      $to            The new status.
	 * @param string      $day           When it was chosen.
	 * @param string      $finished      The date finished before that.
	 * @param int         $earlier_count How many earlier reads there were.
	 * @param string|null $date_read     What date_read() said.
	 */
	public function __construct(
		public readonly string $from,
		public string $to,
		public readonly string $day,
		public readonly string $finished,
		public readonly int $earlier_count,
		public readonly ?string $date_read
	) {}

	/**
	 * A post's unfinished change. One that something else has overtaken, such as an import, does not count.
	 */
	public static function pending( int $post_id ): ?self {
		$stored = check_queries( fn() => get_post_meta( $post_id, self::META_KEY, true ) );
		$status = (string) get_field( $post_id, 'status' );

		return is_array( $stored ) && ( $stored['to'] ?? null ) === $status ? new self( ...$stored ) : null;
	}

	/**
	 * Drops a post's unfinished change.
	 */
	public static function forget( int $post_id ): void {
		if ( metadata_exists( 'post', $post_id, self::META_KEY ) ) {
			check_queries( fn() => delete_post_meta( $post_id, self::META_KEY ) );
		}
	}

	/**
	 * Makes this a post's unfinished change.
	 */
	public function store( int $post_id ): void {
		check_queries( fn() => update_post_meta( $post_id, self::META_KEY, get_object_vars( $this ) ) );
	}
}
