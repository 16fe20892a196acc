<?php
/**
 * The Query Loops of the page, in order.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Query\Loops;

use Flyleaf\Query\Query_Var;
use WeakMap;
use WP_Query;

/**
 * Gives each loop a unique ID, and tracks which posts the earlier loops show.
 */
final class Page {

	/**
	 * A copy of a loop gets the original's id plus a multiple of this.
	 */
	private const COPY_STEP = 1000;

	/**
	 * A page lasts as long as its main query.
	 *
	 * @var WeakMap<WP_Query, self>|null
	 */
	private static ?WeakMap $pages = null;

	/**
	 * The loop whose Post Template is rendering; the innermost, if they are nested. Blocks in there get no query context.
	 *
	 * @var Loop|null
	 */
	public ?Loop $rendering = null;

	/**
	 * The latest loop that is not inside another's posts.
	 *
	 * @var Loop|null
	 */
	public ?Loop $previous = null;

	/**
	 * What the loops' blocks and shortcodes need.
	 *
	 * @var Scripts
	 */
	public readonly Scripts $scripts;

	/**
	 * The loops so far, by id.
	 *
	 * @var array<int|string, Loop>
	 */
	private array $loops = array();

	/**
	 * How many of the main query's posts earlier loops have used: on the first page, and on later ones.
	 *
	 * @var array{int, int}
	 */
	private array $taken = array( 0, 0 );

	/**
	 * Starts a page with no loops.
	 */
	private function __construct() {
		$this->scripts = new Scripts();
	}

	/**
	 * The page being rendered.
	 */
	public static function current(): self {
		self::$pages ??= new WeakMap();

		return self::$pages[ $GLOBALS['wp_the_query'] ] ??= new self();
	}

	/**
	 * Clears the loops that were planned or rendered before the template.
	 */
	public static function restart(): void {
		self::$pages = null;
	}

	/**
	 * A loop that was added.
	 *
	 * @param mixed $id Its `queryId` on this page.
	 */
	public function loop( mixed $id ): ?Loop {
		return $this->loops[ is_numeric( $id ) ? (int) $id : '' ] ?? null;
	}

	/**
	 * Adds the next loop.
	 *
	 * @param array<string, mixed> $parsed The parsed block.
	 */
	public function add( array $parsed ): Loop {
		$id = is_numeric( $parsed['attrs']['queryId'] ?? null ) ? (int) $parsed['attrs']['queryId'] : null;
		if ( $this->loop( $id ) ) {
			// The cap leaves room to count upwards.
			$id = min( (int) $id, 1000000 + count( $this->loops ) );
			do {
				$id += self::COPY_STEP;
			} while ( $this->loop( $id ) );
		}

		// On a list of posts, the global post is only the first result.
		$is_list = is_home() || is_archive() || is_search();
		$loop    = new Loop( $parsed, $id, $is_list && ! $this->rendering ? 0 : (int) get_the_ID() );

		if ( $loop->is_inherited && ! $this->rendering ) {
			$loop->starts = $this->taken;
			$this->taken  = add_share( $this->taken, $loop );
		} elseif ( $loop->has( 'excludeDisplayed' ) ) {
			$loop->excluded = get_query_var( Query_Var::PLANNED_EXCLUSIONS, array() )[ $id ?? '' ] ?? $this->shown();
		}

		$this->previous           = $this->rendering ? $this->previous : $loop;
		$this->loops[ $id ?? '' ] = $loop;
		return $loop;
	}

	/**
	 * The post being viewed, and those of the loops so far.
	 *
	 * @return int[]
	 */
	public function shown(): array {
		$viewed = is_singular() ? array( get_queried_object_id() ) : array();

		return array_values( array_unique( array_merge( $viewed, ...array_map( fn( Loop $loop ) => $loop->posts(), array_values( $this->loops ) ) ) ) );
	}
}
