<?php
/**
 * Highlights what a visitor searched for in a loop's titles, authors and series.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Results;

use Flyleaf\Query\Loops\Page;
use Flyleaf\Query\Query_Var;
use Flyleaf\Search\Text\Marker;

use function Flyleaf\Book\Blocks\bound_field;
use function Flyleaf\Search\Text\search_words;
use function Flyleaf\Shared\enqueue_style;

use const Flyleaf\Book\Blocks\HTML_ATTRIBUTES;

/**
 * Highlights matches in a Post Title block or a field.
 */
function highlight( mixed $html ): mixed {
	$loop  = Page::current()->rendering;
	$query = $loop?->running_query;
	$text  = $query ? criteria_of( $query )->text ?? '' : '';

	// A term saved on a loop is how the owner picks its posts, so it is not highlighted.
	if ( ! $loop || ! $query || '' === $text || ! is_string( $html ) || ! ( $loop->is_inherited || null !== $loop->url_value( 'search' ) ) ) {
		return $html;
	}

	enqueue_style( 'search/search.css' );

	// The page is texturized later, when a mark would make the quotation mark beside it face the wrong way.
	return Marker::mark( wptexturize( $html ), search_words( $query->get( Query_Var::CORRECTION, $text ) ) );
}

/**
 * Highlights a bound field. Unlike `flyleaf_book_field_html`, this hook also sees a title that falls back to the post's.
 *
 * @param array<mixed> $args Its arguments.
 */
function highlight_field( mixed $value, string $source, array $args, mixed $block, string $attribute ): mixed {
	$is_name = in_array( $attribute, HTML_ATTRIBUTES, true ) && in_array( bound_field( $source, $args )?->name, array( 'title', 'author', 'series' ), true );

	return $is_name ? highlight( $value ) : $value;
}
