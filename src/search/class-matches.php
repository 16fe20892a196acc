<?php
/**
 * The posts that match some search text.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search;

/**
 * The outcome of searching the whole site, before any loop narrows it.
 */
final class Matches {

	/**
	 * In a partial search, what each word that a post has adds to its score. It outweighs everything else.
	 */
	public const PER_WORD = 100000000;

	/**
	 * Holds the outcome.
	 *
	 * @param array<int, int> $scores       By post id; higher is better.
	 * @param string|null     $correction   What was searched for instead, if a word was misspelt.
	 * @param bool            $is_partial   Whether the posts have only some of the words.
	 * @param bool            $has_as_typed Whether some posts match the words before their correction.
	 */
	public function __construct(
		public readonly array $scores = array(),
		public readonly ?string $correction = null,
		public readonly bool $is_partial = false,
		public readonly bool $has_as_typed = false
	) {}

	/**
	 * The posts that have at least some score.
	 */
	public function at_least( int $lowest ): self {
		$scores = array_filter( $this->scores, fn( int $score ) => $score >= $lowest );

		return count( $scores ) < count( $this->scores )
			? new self( $scores, $this->correction, $this->is_partial, $this->has_as_typed )
			: $this;
	}

	/**
	 * Those of some posts that match, in their order.
	 *
	 * @param int[] $ids The posts.
	 * @return int[]
	 */
	public function among( array $ids ): array {
		return array_values( array_filter( $ids, fn( int $id ): bool => isset( $this->scores[ $id ] ) ) );
	}

	/**
	 * Some number of the best posts, and all that tie with them.
	 */
	public function best( int $count ): self {
		$counts = array_count_values( $this->scores );
		krsort( $counts );
		foreach ( $counts as $score => $ties ) {
			$count -= $ties;
			if ( $count <= 0 ) {
				return $this->at_least( $score );
			}
		}

		return $this;
	}
}
