<?php
/**
 * What the Library asks of the list of posts.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Library\Screen;

use Flyleaf\Book\Field;

/**
 * Search text, filters and an order, checked by the REST API's schema.
 */
final class Listing {

	/**
	 * Holds the values.
	 *
	 * @param string                              $text    The search text.
	 * @param array<string, array<string, mixed>> $filters By field name: `contains`, `min`, `max` and `empty`.
	 * @param bool|null                           $cover   Whether a review needs a cover or none. Null for either.
	 * @param Field|null                          $orderby The field to sort by, or null for the query's own order.
	 */
	public function __construct(
		public readonly string $text,
		public readonly array $filters,
		public readonly ?bool $cover,
		public readonly ?Field $orderby
	) {}
}
