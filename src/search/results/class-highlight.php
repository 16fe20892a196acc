<?php
/**
 * Marks what a visitor searched for in a loop's titles, authors and series.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Results;

use Flyleaf\Search\Loop_State;
use Flyleaf\Search\Text\Marker;
use WP_Block;

use function Flyleaf\Book\Blocks\bound_field;
use function Flyleaf\Search\Text\search_words;
use function Flyleaf\Shared\enqueue_style;

use const Flyleaf\Book\Blocks\HTML_ATTRIBUTES;

/**
 * The blocks in a Post Template get no query context, so this holds their loop's search while they render.
 */
final class Highlight {

	private const FIELDS = array( 'title', 'author', 'series' );

	/**
	 * What the innermost loop that is rendering searches for.
	 *
	 * @var string[]
	 */
	private static array $words = array();

	/**
	 * Wraps the Post Template's render callback.
	 *
	 * @param array<string, mixed> $args The block type's settings.
	 * @param string               $name Its name.
	 * @return array<string, mixed>
	 */
	public static function extend_post_template( array $args, string $name ): array {
		if ( 'core/post-template' !== $name ) {
			return $args;
		}

		$render = $args['render_callback'];

		$args['render_callback'] = static function ( array $attributes, string $content, WP_Block $block ) use ( $render ): string {
			$outer       = self::$words;
			self::$words = self::words_of( $block );
			try {
				return (string) $render( $attributes, $content, $block );
			} finally {
				self::$words = $outer;
			}
		};

		return $args;
	}

	/**
	 * Marks a Post Title block.
	 *
	 * @param mixed $html The rendered block.
	 */
	public static function mark_title( mixed $html ): mixed {
		return self::$words && is_string( $html ) ? Marker::mark( $html, self::$words ) : $html;
	}

	/**
	 * Marks a bound field. Unlike `flyleaf_book_field_html`, this hook also sees a title that falls back to the post's.
	 *
	 * @param mixed        $value     The bound value.
	 * @param string       $source    The binding's source.
	 * @param array<mixed> $args      Its arguments.
	 * @param mixed        $block     The bound block.
	 * @param string       $attribute The bound attribute.
	 */
	public static function mark_field( mixed $value, string $source, array $args, mixed $block, string $attribute ): mixed {
		$is_marked = self::$words && is_string( $value ) && in_array( $attribute, HTML_ATTRIBUTES, true )
			&& in_array( bound_field( $source, $args )?->name, self::FIELDS, true );

		return $is_marked ? Marker::mark( $value, self::$words ) : $value;
	}

	/**
	 * The words to mark in a loop. A term saved on it is the owner's choice of posts, and is not marked.
	 *
	 * @param WP_Block $block Its Post Template.
	 * @return string[]
	 */
	private static function words_of( WP_Block $block ): array {
		$state    = Loop_State::for_block( $block );
		$criteria = $state->criteria( null === $state->id ? starting_search( $block ) : '' );
		if ( '' === $criteria->text || $criteria->is_too_long() ) {
			return array();
		}

		$query = loop_query( $block );
		if ( ! criteria_of( $query ) ) {
			return array();
		}

		enqueue_style( 'search/css/search.css' );

		return search_words( correction_of( $query ) ?? $criteria->text );
	}
}
