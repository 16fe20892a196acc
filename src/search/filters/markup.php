<?php
/**
 * The markup that the filter blocks share.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Filters;

use Closure;
use Flyleaf\Query\Loops\Loop;
use WP_Block;

use function Flyleaf\Query\Loops\post_ids;
use function Flyleaf\Book\Access\hidden_version;
use function Flyleaf\Query\filter_books;
use function Flyleaf\Query\Loops\loop_url;
use function Flyleaf\Query\reviews_query_args;
use function Flyleaf\Search\Instant\is_live;
use function Flyleaf\Search\Instant\live_attributes;
use function Flyleaf\Shared\check_queries;
use function Flyleaf\Shared\enqueue_style;
use function Flyleaf\Shared\remember;
use function Flyleaf\Shared\Text\escape_text;

use const Flyleaf\Book\Table\BOOKS_CACHE;

/**
 * How many choices an open list shows before it collapses the rest.
 */
const VISIBLE_CHOICES = 8;

/**
 * Loads the filters' styles. In a live loop, returns the attributes with which an element handles the clicks of all its links.
 *
 * @return array<string, string>
 */
function control_attributes( WP_Block $block ): array {
	enqueue_style( 'search/filters/filters.css' );

	$handlers = array(
		'data-wp-on--focusin' => 'actions.preload',
		'data-wp-on--click'   => 'actions.follow',
	);

	return is_live( $block ) ? live_attributes( $block ) + $handlers : array();
}

/**
 * A block's outer element.
 *
 * @param array<string, string> $attributes The element's own attributes.
 */
function wrapper_html( WP_Block $block, array $attributes, string $html ): string {
	return sprintf( '<div %s>%s</div>', get_block_wrapper_attributes( $attributes + control_attributes( $block ) ), $html );
}

/**
 * The label that the owner gave a block.
 */
function label( WP_Block $block, string $fallback ): string {
	return '' === trim( $block->attributes['label'] ) ? $fallback : $block->attributes['label'];
}

/**
 * A filter, as a dropdown or as an open list.
 *
 * @param string   $label   What it filters by.
 * @param Choice[] $choices Its links.
 * @param string   $chosen  What the visitor has chosen, in words; empty for nothing.
 * @param string   $note    A line below the links.
 */
function filter_html( WP_Block $block, string $label, array $choices, string $chosen, string $note = '' ): string {
	$attributes = $block->attributes;
	$show_count = ! empty( $attributes['showCounts'] );
	$note_html  = '' === $note ? '' : '<p>' . escape_text( $note ) . '</p>';

	if ( 'list' === $attributes['display'] ) {
		return wrapper_html(
			$block,
			array(
				'class'      => 'flyleaf-filter is-list',
				'role'       => 'group',
				'aria-label' => $label,
			),
			'<strong aria-hidden="true">' . escape_text( $label ) . '</strong>' . collapsed_list_html( $choices, $show_count, $note_html )
		);
	}

	return wrapper_html(
		$block,
		array( 'class' => 'flyleaf-filter is-dropdown' . ( '' === $chosen ? '' : ' has-choice' ) ),
		sprintf(
			// Sharing a name, only one is open at a time, even without JavaScript.
			'<details name="flyleaf-filter"><summary>%s%s</summary><div class="flyleaf-filter__panel">%s</div></details>',
			escape_text( $label ),
			'' === $chosen ? '' : ' <span>' . escape_text( $chosen ) . '</span>',
			list_html( $choices, $show_count ) . $note_html
		)
	);
}

/**
 * Returns a list whose end is collapsed. Selected choices stay visible.
 *
 * @param Choice[] $choices   The links.
 * @param string   $note_html What follows the last one.
 */
function collapsed_list_html( array $choices, bool $show_count, string $note_html ): string {
	$collapsed = array_filter( array_slice( $choices, VISIBLE_CHOICES, null, true ), fn( Choice $choice ) => ! $choice->is_chosen );
	if ( count( $collapsed ) < 2 ) {
		return list_html( $choices, $show_count ) . $note_html;
	}

	return sprintf(
		'%s<details><summary>%s</summary>%s</details>',
		list_html( array_diff_key( $choices, $collapsed ), $show_count ),
		/* translators: %s: A number of genres or shelves. */
		esc_html( sprintf( _n( '%s more', '%s more', count( $collapsed ), 'flyleaf' ), number_format_i18n( count( $collapsed ) ) ) ),
		list_html( $collapsed, $show_count ) . $note_html
	);
}

/**
 * A list of links.
 *
 * @param Choice[] $choices The links.
 */
function list_html( array $choices, bool $show_count ): string {
	return $choices ? '<ul>' . implode( '', array_map( fn( Choice $choice ) => $choice->html( $show_count ), $choices ) ) . '</ul>' : '';
}

/**
 * Returns a function that gives the URL of the loop's first page with one filter set to its arguments, or removed.
 *
 * @param string $key As for Loop::param().
 * @return Closure(string...): string
 */
function url_builder( WP_Block $block, string $key ): Closure {
	$loop = Loop::of( $block );
	// Built once, as a filter has dozens of links.
	$base = loop_url( $loop, array( $key => null ) );

	return static function ( string ...$values ) use ( $loop, $key, $base ): string {
		// Sorted, so that one choice has one URL for caches to share.
		sort( $values, SORT_STRING );

		return $values ? $base . ( str_contains( $base, '?' ) ? '&' : '?' ) . $loop->param( $key ) . '=' . implode( ',', array_map( 'rawurlencode', $values ) ) : $base;
	};
}

/**
 * Whether any review that the visitor may see passes a filter. Every page with that filter's block asks, so it is cached.
 *
 * @param string $filter As for book_filter_sql().
 */
function site_has( string $filter, mixed $value ): bool {
	$args = array( 'posts_per_page' => 1 ) + filter_books( reviews_query_args(), $filter, $value );
	$find = fn(): bool => (bool) check_queries( fn() => post_ids( $args ) );

	return remember( BOOKS_CACHE, "has_{$filter}_" . get_locale(), $find, array( hidden_version() ), HOUR_IN_SECONDS );
}
