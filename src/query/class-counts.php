<?php
/**
 * Counts some posts by everything that a filter or a chart offers.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Query;

use stdClass;

use function Flyleaf\Book\Table\add_term_counts;
use function Flyleaf\Query\Loops\sorted_shelves;
use function Flyleaf\Shared\read_terms;
use function Flyleaf\Shared\with_descendants;

use const Flyleaf\Book\Table\COUNTED_TAXONOMIES;

/**
 * All the counts come from one pass over the books table. Grouping the terms' own table in SQL takes four times as long.
 */
final class Counts {

	/**
	 * The columns that add() reads.
	 */
	public const COLUMNS = array( 'is_public', 'rating', 'status', ...COUNTED_TAXONOMIES );

	/**
	 * How many posts there are.
	 *
	 * @var int
	 */
	public int $total = 0;

	/**
	 * The public reviews, by their rating rounded down.
	 *
	 * @var array<int, int>
	 */
	public array $stars = array();

	/**
	 * The public reviews, by reading status.
	 *
	 * @var array<string, int>
	 */
	public array $statuses = array();

	/**
	 * The posts that choosing each term would list, by taxonomy and term ID.
	 *
	 * @var array<string, array<int, int>>
	 */
	private array $terms = array();

	/**
	 * Counts a scope's posts.
	 */
	public static function of( Scope $scope ): self {
		return self::sum( self::by_group( $scope, '' ) );
	}

	/**
	 * Counts a scope's posts in groups.
	 *
	 * @param string                 $group SQL for the number of a post's group, or nothing for one group.
	 * @param array<int, mixed>|null $among Counts only these posts, given as keys.
	 * @return array<int, self> By number.
	 */
	public static function by_group( Scope $scope, string $group, ?array $among = null ): array {
		$counts = array();
		foreach ( $scope->rows( self::COLUMNS, $group ) as $rows ) {
			$groups = array();
			foreach ( array_intersect_key( $rows, $among ?? $rows ) as $row ) {
				$groups[ (int) ( $row->extra ?? 0 ) ][] = $row;
			}
			foreach ( $groups as $number => $members ) {
				$counts[ $number ] ??= new self();
				$counts[ $number ]->add( $members );
			}
		}

		return $counts;
	}

	/**
	 * Adds up the counts of separate groups.
	 *
	 * @param self[] $groups The groups.
	 */
	public static function sum( array $groups ): self {
		$last = array_pop( $groups ) ?? new self();
		$sum  = clone $last;
		foreach ( $groups as $group ) {
			$sum->total   += $group->total;
			$sum->stars    = self::add_up( $sum->stars, $group->stars );
			$sum->statuses = self::add_up( $sum->statuses, $group->statuses );
			foreach ( COUNTED_TAXONOMIES as $taxonomy ) {
				$sum->set_terms( $taxonomy, self::add_up( $sum->terms( $taxonomy ), $group->terms( $taxonomy ) ) );
			}
		}

		return $sum;
	}

	/**
	 * Adds some posts.
	 *
	 * @param stdClass[] $rows Their COLUMNS.
	 */
	public function add( array $rows ): void {
		$this->total += count( $rows );

		foreach ( $rows as $row ) {
			if ( $row->is_public ) {
				$this->statuses[ $row->status ] = ( $this->statuses[ $row->status ] ?? 0 ) + 1;
				if ( $row->rating ) {
					$this->stars[ (int) $row->rating ] = ( $this->stars[ (int) $row->rating ] ?? 0 ) + 1;
				}
			}
		}

		foreach ( COUNTED_TAXONOMIES as $taxonomy ) {
			$this->set_terms( $taxonomy, add_term_counts( $this->terms( $taxonomy ), self::listed_under( $rows, $taxonomy ) ) );
		}
	}

	/**
	 * The counts of a taxonomy's terms.
	 *
	 * @param string $taxonomy One of COUNTED_TAXONOMIES.
	 * @return array<int, int> By term ID, most posts first. Terms with none are left out.
	 */
	public function terms( string $taxonomy ): array {
		return $this->terms[ $taxonomy ] ?? array();
	}

	/**
	 * Stores a taxonomy's counts in the order in which terms() gives them.
	 *
	 * @param array<int, int> $counts By term ID.
	 */
	private function set_terms( string $taxonomy, array $counts ): void {
		ksort( $counts );
		arsort( $counts );
		$this->terms[ $taxonomy ] = $counts;
	}

	/**
	 * Adds two lists of counts, key by key.
	 *
	 * @template Key of array-key
	 * @param array<Key, int> $counts One list.
	 * @param array<Key, int> $more   The other.
	 * @return array<Key, int>
	 */
	private static function add_up( array $counts, array $more ): array {
		foreach ( $more as $key => $count ) {
			$counts[ $key ] = ( $counts[ $key ] ?? 0 ) + $count;
		}

		return $counts;
	}

	/**
	 * The terms that list other terms' posts too: a genre its descendants', and a sorted shelf those of what it became.
	 *
	 * @return array<int, int[]> Each with those terms, by its ID.
	 */
	private static function families( string $taxonomy ): array {
		$families = array();
		foreach ( array_keys( _get_term_hierarchy( $taxonomy ) ) as $parent ) {
			$families[ $parent ] = with_descendants( $taxonomy, array( $parent ) );
		}

		// A sorted shelf is still a choice only if some posts have kept it.
		$sorted = 'post_tag' === $taxonomy ? sorted_shelves() : array();
		foreach ( read_terms( $taxonomy, 'include', array_keys( $sorted ) ) as $shelf ) {
			if ( $shelf->count ) {
				$families[ $shelf->term_id ] = array( $shelf->term_id, ...array_keys( $sorted[ $shelf->term_id ] ) );
			}
		}

		return $families;
	}

	/**
	 * The terms that list each post: its own, and those that head a family with any of them.
	 *
	 * @param stdClass[] $rows As for add().
	 * @return array<string|null> Term IDs with commas between.
	 */
	private static function listed_under( array $rows, string $taxonomy ): array {
		$heads = array();
		foreach ( self::families( $taxonomy ) as $head => $members ) {
			foreach ( $members as $member ) {
				$heads[ $member ][ $head ] = true;
			}
		}

		$widen = static function ( stdClass $row ) use ( $heads, $taxonomy ): string {
			$terms = array_flip( explode( ',', (string) $row->$taxonomy ) );
			foreach ( explode( ',', "$row->category,$row->post_tag" ) as $id ) {
				$terms += $heads[ $id ] ?? array();
			}

			return implode( ',', array_keys( $terms ) );
		};

		return $heads ? array_map( $widen, $rows ) : array_column( $rows, $taxonomy );
	}
}
