<?php
/**
 * One step of a sort of shelves.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Library\Terms;

use Flyleaf\Shared\Database_Error;
use Generator;
use WP_Term;

use function Flyleaf\Shared\check_queries;
use function Flyleaf\Shared\literal_sql;
use function Flyleaf\Shared\select_in_chunks;

/**
 * What one request is about to do to one shelf. It is stored first, so that Undo also covers a request that died.
 *
 * @phpstan-type Shelf array{id: int, slug: string, name: string, description: string, meta: array<string, string[]>}
 * @phpstan-type Target array{id: int, slug: string, taxonomy: string}
 */
final class Step {

	/**
	 * Each step is an option of its own, whose name starts with this.
	 */
	private const PREFIX = 'flyleaf_shelf_step_';

	/**
	 * Holds the values. They are stored under these names.
	 *
	 * @param array<string, mixed>    $shelf     As it was.
	 * @param string|null             $new_name  The name that the shelf gets, as plain text.
	 * @param string|null             $new_genre The name of a genre that is made for it.
	 * @param array<mixed>|null       $into      The term that takes its place.
	 * @param array<string, string[]> $aliases   The meta that this term gets.
	 * @param array<int, int[]>       $reviews   Those that move, each with its terms in that taxonomy.
	 * @phpstan-param Shelf $shelf
	 * @phpstan-param Target|null $into
	 */
	public function __construct(
		public readonly string $option,
		public readonly string $sort_id,
		public readonly int $time,
		public readonly array $shelf,
		public readonly ?string $new_name = null,
		public readonly ?string $new_genre = null,
		public readonly ?array $into = null,
		public readonly array $aliases = array(),
		public readonly array $reviews = array()
	) {}

	/**
	 * Stores a step.
	 *
	 * @param mixed ...$changes The constructor's optional arguments, by name.
	 * @throws Database_Error If it is refused.
	 */
	public static function record( string $sort_id, WP_Term $shelf, mixed ...$changes ): self {
		$before = array(
			'id'          => $shelf->term_id,
			'slug'        => $shelf->slug,
			'name'        => $shelf->name,
			'description' => $shelf->description,
			'meta'        => check_queries( fn() => get_term_meta( $shelf->term_id ) ),
		);
		$step   = new self( self::PREFIX . wp_generate_uuid4(), $sort_id, time(), $before, ...$changes );

		// JSON is ASCII, so it fits a table in any character set.
		$is_stored = check_queries( fn() => add_option( $step->option, wp_json_encode( $step ), '', false ) );

		return $is_stored ? $step : throw new Database_Error();
	}

	/**
	 * The steps that have not been undone, oldest first. A sort of a large library has too many to hold at once.
	 *
	 * @return Generator<self>
	 */
	public static function each(): Generator {
		global $wpdb;

		$name = literal_sql( $wpdb->esc_like( self::PREFIX ) . '%' );
		$sql  = "SELECT option_id, option_value FROM $wpdb->options WHERE option_name LIKE $name";
		foreach ( select_in_chunks( $sql, 'option_id', 1000 ) as $rows ) {
			foreach ( $rows as $row ) {
				yield new self( ...json_decode( $row->option_value, true ) );
			}
		}
	}

	/**
	 * Narrows a step that a request had no time to do, or to undo, in full.
	 *
	 * @param int[] $ids The reviews that Undo has to put back.
	 * @throws Database_Error If it is refused.
	 */
	public function keep_only( array $ids ): void {
		$rest = array( 'reviews' => array_intersect_key( $this->reviews, array_flip( $ids ) ) ) + (array) $this;

		if ( ! check_queries( fn() => update_option( $this->option, wp_json_encode( $rest ), false ) ) ) {
			throw new Database_Error();
		}
	}

	/**
	 * Deletes a step that has been undone.
	 *
	 * @throws Database_Error If it is refused.
	 */
	public function forget(): void {
		if ( ! check_queries( fn() => delete_option( $this->option ) ) ) {
			throw new Database_Error();
		}
	}
}
