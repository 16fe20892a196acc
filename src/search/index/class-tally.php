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
	 * Starts with no words.
	 */
	public function __construct( private readonly bool $is_partial ) {}

	/**
	 * Adds a word.
	 *
	 * @param array<int, int> $posts    Its weights, by post ID.
	 * @param bool            $is_begun Whether it is too short to count in a partial search.
	 */
	public function add( array $posts, bool $is_begun = false ): void {
		$this->with_all = intersect_scores( $this->with_all, $posts );
		if ( $this->is_partial && $is_begun ) {
			return;
		}

		foreach ( $posts as $id => $weight ) {
			if ( $weight < LOOSE ) {
				$this->with_weak[ $id ] = $weight;
			}
			if ( $this->is_partial ) {
				$this->with_any[ $id ] = ( $this->with_any[ $id ] ?? 0 ) + Matches::PER_WORD + $weight;
			}
		}
	}
}
