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
	 * Holds the outcome.
	 *
	 * @param array<int, int> $scores     By post id; higher is better.
	 * @param string|null     $correction What was searched for instead, if a word was misspelt.
	 */
	public function __construct( public readonly array $scores = array(), public readonly ?string $correction = null ) {}
}
