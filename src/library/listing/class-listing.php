<?php
/**
 * The Library's query arguments.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Library\Listing;

use Flyleaf\Book\Field;

/**
 * Search text, filters and an order, validated by the REST schema.
 */
final class Listing {

	/**
	 * Holds the values.
	 *
	 * @param array<string, array<string, mixed>> $filters By field name: `contains`, `in`, `min`, `max` and `empty`.
	 * @param bool|null                           $cover   True for reviews with a cover, false for those without, null for both.
	 * @param Field|null                          $orderby The field to sort by, or null for the query's own order.
	 */
	public function __construct(
		public readonly string $text,
		public readonly array $filters,
		public readonly ?bool $cover,
		public readonly ?Field $orderby
	) {}
}
