<?php
/**
 * Adds up the weights of a search's words.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Index;

use Flyleaf\Search\Matches;

/**
 * It takes one word at a time, as the posts of a dozen common words would not fit in memory together.
 */
final class Tally {

	/**
	 * The scores of the posts that have every word so far, by post ID. Null before the first word.
	 *
	 * @var array<int, int>|null
	 */
	public ?array $with_all = null;

	/**
	 * In a partial search, those of the posts that have any of the words, by how many they have.
	 *
	 * @var array<int, int>
	 */
	public array $with_any = array();

	/**
	 * The posts, as keys, that have some word only outside the book's names.
	 *
	 * @var array<int, int>
	 */
	public array $with_weak = array();

	/**
	 * For each word, by position, the posts that have it in the book's names.
	 *
	 * @var array<int, array<int, int>>
	 */
	public array $in_names = array();

	/**
	 * The positions of the words that no post has.
	 *
	 * @var int[]
	 */
	public array $missing = array();

	/**
	 * Starts with no words.
	 */
	public function __construct( private readonly bool $is_partial ) {}

	/**
	 * Adds a word, or the correction of a missing one.
	 *
	 * @param array<int, int> $posts    Its weights, by post ID.
	 * @param bool            $is_begun Whether it is too short to count in a partial search.
	 */
	public function add( int $position, array $posts, bool $is_begun = false ): void {
		if ( $posts ) {
			$this->with_all = intersect_scores( $this->with_all, $posts );
			unset( $this->missing[ $position ] );
		} else {
			$this->missing[ $position ] = $position;
		}

		$is_counted = ! ( $this->is_partial && $is_begun );
		$in_names   = array();
		foreach ( $posts as $id => $weight ) {
			if ( $weight >= LOOSE ) {
				$in_names[ $id ] = $weight;
			} elseif ( $is_counted ) {
				$this->with_weak[ $id ] = $weight;
			}
			if ( $this->is_partial && $is_counted ) {
				$this->with_any[ $id ] = ( $this->with_any[ $id ] ?? 0 ) + Matches::PER_WORD + $weight;
			}
		}
		$this->in_names[ $position ] = $in_names;
	}

	/**
	 * The scores of the posts that have every word.
	 *
	 * @return array<int, int> By post ID.
	 */
	public function scores(): array {
		return $this->missing ? array() : (array) $this->with_all;
	}

	/**
	 * The posts, as keys, that have every word in the book's names.
	 *
	 * @return array<int, int>
	 */
	public function books(): array {
		return array_intersect_key( ...$this->in_names );
	}
}
