<?php
/**
 * A post that a row might already be.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Library\Import;

/**
 * What matching knows of a post. Text is empty where the post has no value.
 */
final class Candidate {

	/**
	 * Describes a post.
	 *
	 * @param int    $id              The post.
	 * @param string $key             The key of the row that it was made from.
	 * @param string $isbn            Its ISBN.
	 * @param string $book_key        From book_key().
	 * @param string $position        Its number in a series.
	 * @param string $unfinished_guid Its GUID, if an import was cut short while saving it.
	 */
	public function __construct(
		public readonly int $id,
		public readonly string $key,
		public readonly string $isbn,
		public readonly string $book_key,
		public readonly string $position,
		public readonly string $unfinished_guid = ''
	) {}
}
