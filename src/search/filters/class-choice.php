<?php
/**
 * One link in a filter.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Filters;

use function Flyleaf\Shared\Text\escape_text;

/**
 * Something a visitor can choose.
 */
final class Choice {

	/**
	 * Holds the values.
	 *
	 * @param string   $label Plain text.
	 * @param int|null $count How many posts it shows.
	 */
	public function __construct(
		public readonly string $label,
		public readonly string $url,
		public readonly bool $is_chosen,
		public readonly ?int $count = null
	) {}

	/**
	 * The list item. It has no classes or directives, because each search response has dozens.
	 */
	public function html( bool $show_count ): string {
		return sprintf(
			'<li><a href="%s" rel="nofollow"%s>%s%s</a></li>',
			escape_text( $this->url ),
			$this->is_chosen ? ' aria-current="true"' : '',
			escape_text( $this->label ),
			$show_count && null !== $this->count ? ' <small>' . number_format_i18n( $this->count ) . '</small>' : ''
		);
	}
}
