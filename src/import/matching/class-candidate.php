<?php
/**
 * An existing post that a row may duplicate.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Import\Matching;

use function Flyleaf\Import\short_hash;
use function Flyleaf\Shared\Text\plain_text;

/**
 * The post data used for matching. A missing value is an empty string.
 */
final class Candidate {

	/**
	 * Describes a post. The last four are empty unless an import created it.
	 *
	 * @param string $export_key     The key of its row in this site's own export.
	 * @param string $book_key       From book_key().
	 * @param string $position       Its number in a series.
	 * @param string $import_id      The import that created it.
	 * @param string $key            The key of the row that it was made from.
	 * @param string $text_hash      The hash of that row's text, if known.
	 * @param string $unfinished_key The hash of that row's key, if the import crashed while saving the post.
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
	 * Whether the post has this text, or was imported with it and edited since.
	 *
	 * @param string $markup A row's content.
	 */
	public function has_same_text( string $markup ): bool {
		if ( '' !== $this->text_hash ) {
			return short_hash( $markup ) === $this->text_hash;
		}

		$text = plain_text( $this->content() );

		return $this->content() === $markup || ( '' !== $text && plain_text( $markup ) === $text );
	}

	/**
	 * Whether the post contains all of this text, ignoring markup.
	 *
	 * @param string $markup A row's content.
	 */
	public function contains_text( string $markup ): bool {
		$text = plain_text( $markup );

		return '' === $text || str_contains( ' ' . plain_text( $this->content() ) . ' ', " $text " );
	}

	/**
	 * Its block markup. It is loaded on demand, as most candidates only share an author with a row.
	 */
	private function content(): string {
		return get_post( $this->id )->post_content ?? '';
	}
}
