<?php
/**
 * A post that a row might already be.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Import;

/**
 * What matching knows of a post. Text is empty where the post has no value.
 */
final class Candidate {

	/**
	 * Describes a post. The last four are empty unless an import created it.
	 *
	 * @param int    $id             The post.
	 * @param string $export_key     The key of its row in this site's own export.
	 * @param string $isbn           Its ISBN.
	 * @param string $book_key       From book_key().
	 * @param string $position       Its number in a series.
	 * @param string $import_id      The import that created it.
	 * @param string $key            The key of the row that it was made from.
	 * @param string $text_hash      The hash of that row's text, if known.
	 * @param string $unfinished_key The hash of that row's key, if the import was cut short while saving it.
	 */
	public function __construct(
		public readonly int $id,
		public readonly string $export_key,
		public readonly string $isbn,
		public readonly string $book_key,
		public readonly string $position,
		public readonly string $import_id,
		public readonly string $key,
		public readonly string $text_hash,
		public readonly string $unfinished_key
	) {}

	/**
	 * Its block markup. It is read on demand, as most candidates only share an author with a row.
	 */
	public function content(): string {
		return get_post( $this->id )->post_content ?? '';
	}
}
