<?php
/**
 * A visitor's search, filters and sort.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search;

use function Flyleaf\Search\Text\count_words;

use const Flyleaf\Book\Table\COUNTED_TAXONOMIES;

/**
 * Search text, filters and an order. Every value has been validated.
 */
final class Criteria {

	public const TAXONOMIES = COUNTED_TAXONOMIES;

	public const FILTERS = array( 'finished', 'status', 'rating', 'stars', ...self::TAXONOMIES, 'author', 'series' );

	public const SORTS = array( 'relevance', 'newest', 'oldest', 'rating', 'title', 'author', 'length' );

	public const MAX_CHARACTERS = 200;

	public const MAX_WORDS = 12;

	/**
	 * Holds the values.
	 *
	 * @param array<string, string[]> $terms          Slugs by taxonomy. A post needs one from each.
	 * @param string|null             $author         One of the book's authors.
	 * @param string|null             $sort           One of SORTS, or null for the loop's own order.
	 * @param bool                    $allows_partial Whether posts with most of the words will do, if none has all. The page must say so.
	 * @param bool                    $is_names_only  Whether to search only titles and book fields, as suggestions do.
	 * @param string|null             $status         A reading status, or READ.
	 * @param string|null             $finished       A period in which the book was read. See query/periods.php.
	 * @param int|null                $stars          The rating, rounded down.
	 */
	public function __construct(
		public readonly string $text = '',
		public readonly ?float $rating = null,
		public readonly array $terms = array(),
		public readonly ?string $author = null,
		public readonly ?string $series = null,
		public readonly ?string $sort = null,
		public readonly bool $allows_partial = false,
		public readonly bool $is_names_only = false,
		public readonly ?string $status = null,
		public readonly ?string $finished = null,
		public readonly ?int $stars = null
	) {}

	/**
	 * The filters that are set.
	 *
	 * @return string[] Some of FILTERS.
	 */
	public function filters(): array {
		return array_values( array_filter( self::FILTERS, fn( string $filter ) => isset( $this->terms[ $filter ] ) || isset( $this->$filter ) ) );
	}

	/**
	 * The same criteria without some filters, or without the `text` or the `sort`.
	 */
	public function without( string ...$filters ): self {
		$values = array( 'terms' => array_diff_key( $this->terms, array_flip( $filters ) ) ) + get_object_vars( $this );

		return new self( ...array_diff_key( $values, array_flip( $filters ) ) );
	}

	/**
	 * Whether any filter is set.
	 */
	public function has_filters(): bool {
		return (bool) $this->filters();
	}

	/**
	 * Whether there is no filter, and no sort but relevance. A search plugin can handle that by itself.
	 */
	public function is_only_text(): bool {
		return ! $this->has_filters() && in_array( $this->sort, array( null, 'relevance' ), true );
	}

	/**
	 * Whether there is no text, filter or sort.
	 */
	public function is_empty(): bool {
		return '' === $this->text && $this->is_only_text();
	}

	/**
	 * Whether the text has too many words or characters to search for.
	 */
	public function is_too_long(): bool {
		return mb_strlen( $this->text ) > self::MAX_CHARACTERS || count_words( $this->text ) > self::MAX_WORDS;
	}
}
