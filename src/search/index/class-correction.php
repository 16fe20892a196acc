<?php
/**
 * One way to spell a search.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Index;

/**
 * What some words of a search may have been meant as.
 */
final class Correction {

	/**
	 * Holds the words.
	 *
	 * @param array<int, string> $words By their position in the search.
	 * @param float              $typos How far they are from what was typed.
	 * @param array<int, int>    $books The posts, as keys, that have them all in their names.
	 */
	public function __construct(
		public readonly array $words,
		public readonly float $typos,
		public readonly array $books
	) {}

	/**
	 * One word, from the index.
	 *
	 * @param string $value Its entry's value.
	 */
	public static function of( int $position, string $word, float $typos, string $value ): self {
		return new self( array( $position => $word ), $typos, array_flip( decode_ids( $value ) ) );
	}

	/**
	 * These words together with some others.
	 */
	public function with( self $other ): self {
		$books = count( $this->books ) < count( $other->books )
			? array_intersect_key( $this->books, $other->books )
			: array_intersect_key( $other->books, $this->books );

		return new self( $this->words + $other->words, $this->typos + $other->typos, $books );
	}

	/**
	 * Returns the best of those that some book has: by fewest typos, then by most books.
	 *
	 * @param self[] $corrections Of the same words.
	 * @return self[]
	 */
	public static function best( array $corrections, int $count ): array {
		$corrections = array_filter( $corrections, fn( self $correction ): bool => (bool) $correction->books );
		usort( $corrections, fn( self $one, self $other ): int => $one->rank() <=> $other->rank() );

		return array_slice( $corrections, 0, $count );
	}

	/**
	 * What orders corrections, lowest first.
	 *
	 * @return array{float, int, string}
	 */
	private function rank(): array {
		return array( $this->typos, -count( $this->books ), implode( ' ', $this->words ) );
	}
}
