<?php
/**
 * A plugin or a theme whose reviews can be adopted.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Adopt;

use Closure;
use WP_Post;

/**
 * Describes where one product keeps its reviews. Each is defined in `compat`, and is read whether or not it is active.
 */
final class Source {

	/**
	 * Defines a source.
	 *
	 * @param string                           $name          Lower-case letters and dashes.
	 * @param string                           $label         What the owner knows it as.
	 * @param Closure(Finding, WP_Post): mixed $read          Adds what a post has to a finding.
	 * @param string                           $meta_prefix   The start of its meta keys, which the owner then need not map.
	 * @param string                           $block         Its block, whose markup is not read as the owner's words.
	 * @param string                           $post_type     The type of its reviews. Adopting makes them posts.
	 * @param (Closure(): string[])|null       $address_bases For another type, what comes before the slug in a review's address.
	 * @param bool                             $is_for_books  False if people rate other things with it too.
	 */
	public function __construct(
		public readonly string $name,
		public readonly string $label,
		public readonly Closure $read,
		public readonly string $meta_prefix = '',
		public readonly string $block = '',
		public readonly string $post_type = 'post',
		public readonly ?Closure $address_bases = null,
		public readonly bool $is_for_books = true
	) {}

	/**
	 * Every source. Where two have a value for a post, the earlier one's is taken.
	 *
	 * @return array<string, self> By name.
	 */
	public static function all(): array {
		/**
		 * Filters the sources. Internal to the theme.
		 *
		 * @param Source[] $sources The sources.
		 */
		return array_column( apply_filters( 'flyleaf_adoption_sources', array() ), null, 'name' );
	}

	/**
	 * The sources whose reviews are not posts.
	 *
	 * @return array<string, self> By post type.
	 */
	public static function of_other_types(): array {
		return array_diff_key( array_column( self::all(), null, 'post_type' ), array( 'post' => true ) );
	}
}
