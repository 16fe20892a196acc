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
	 * @param array<int, int> $scores     By post id; higher is better.
	 * @param string|null     $correction What was searched for instead, if a word was misspelt.
	 * @param bool            $is_partial Whether the posts have only some of the words.
	 */
	public function __construct( public readonly array $scores = array(), public readonly ?string $correction = null, public readonly bool $is_partial = false ) {}

	/**
	 * Narrows a partial search to the posts that have at least some number of the words.
	 */
	public function with_words( int $count ): self {
		$scores = array_filter( $this->scores, fn( int $score ) => $score >= $count * self::PER_WORD );

		return new self( $scores, $this->correction, $this->is_partial );
	}
}
