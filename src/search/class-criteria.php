<?php
/**
 * What a visitor wants from a list of posts.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search;

use function Flyleaf\Search\Text\count_words;

/**
 * Search text, filters and an order. Every value has been checked.
 */
final class Criteria {

	public const TAXONOMIES = array( 'category', 'post_tag' );

	public const SORTS = array( 'relevance', 'newest', 'oldest', 'rating', 'title', 'author', 'length' );

	public const MOST_CHARACTERS = 200;

	public const MOST_WORDS = 12;

	/**
	 * Holds the values.
	 *
	 * @param string                  $text   The search text.
	 * @param float|null              $rating The lowest rating.
	 * @param array<string, string[]> $terms  Slugs by taxonomy. A post needs one from each.
	 * @param string|null             $author One of the book's authors.
	 * @param string|null             $series The book's series.
	 * @param string|null             $sort   One of SORTS, or null for the loop's own order.
	 */
	public function __construct(
		public readonly string $text = '',
		public readonly ?float $rating = null,
		public readonly array $terms = array(),
		public readonly ?string $author = null,
		public readonly ?string $series = null,
		public readonly ?string $sort = null
	) {}

	/**
	 * Whether anything but the text narrows the list.
	 */
	public function has_filters(): bool {
		return null !== $this->rating || $this->terms || null !== $this->author || null !== $this->series;
	}

	/**
	 * Whether a search engine could answer alone: there is no filter, and no order but its own.
	 */
	public function is_only_text(): bool {
		return ! $this->has_filters() && in_array( $this->sort, array( null, 'relevance' ), true );
	}

	/**
	 * Whether the list is left as the owner made it.
	 */
	public function is_empty(): bool {
		return '' === $this->text && $this->is_only_text();
	}

	/**
	 * Whether the text is refused for its length.
	 */
	public function is_too_long(): bool {
		return mb_strlen( $this->text ) > self::MOST_CHARACTERS || count_words( $this->text ) > self::MOST_WORDS;
	}
}
