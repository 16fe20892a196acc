<?php
/**
 * Reads a visitor's search, filters and sort from the URL. A malformed value counts as absent.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search;

use Flyleaf\Query\Loops\Loop;

use function Flyleaf\Query\filter_url;
use function Flyleaf\Query\name_urls;
use function Flyleaf\Query\parse_url_period;
use function Flyleaf\Shared\request_params;
use function Flyleaf\Shared\Text\clean_text;

use const Flyleaf\Book\Names\MAX_NAME_LENGTH;
use const Flyleaf\Book\Names\TAXONOMIES;
use const Flyleaf\Book\READ;
use const Flyleaf\Book\STATUSES;

const MAX_CHOSEN_TERMS = 30;

/**
 * Returns what the URL asks of a loop. A visitor's own search is sorted by relevance, unless they chose another order.
 *
 * @param string $starting  The text to search for if the URL has none. Empty text in the URL clears it.
 * @param bool   $is_ranked Whether that text is sorted by relevance too.
 */
function read_criteria( Loop $loop, string $starting, bool $is_ranked = false ): Criteria {
	$text   = $loop->url_value( 'search' ) ?? $starting;
	$rating = (string) $loop->url_value( 'rating' );
	$stars  = (string) $loop->url_value( 'stars' );
	$status = $loop->url_value( 'status' );
	$sort   = in_array( $loop->url_value( 'sort' ), Criteria::SORTS, true ) ? $loop->url_value( 'sort' ) : null;
	$sort ??= $is_ranked || $text !== $starting ? 'relevance' : null;
	$terms = array_map( fn( string $taxonomy ) => parse_slugs( (string) $loop->url_value( $taxonomy ) ), Criteria::TAXONOMIES );

	return new Criteria(
		$text,
		is_numeric( $rating ) && $rating > 0 && $rating <= 5 ? (float) $rating : null,
		array_filter( array_combine( Criteria::TAXONOMIES, $terms ) ),
		parse_name( (string) $loop->url_value( 'author' ) ),
		parse_name( (string) $loop->url_value( 'series' ) ),
		'relevance' === $sort && '' === $text ? null : $sort,
		// A feed cannot say that its posts are only close, and an owner's saved term means all of its words.
		$loop->is_inherited ? ! $GLOBALS['wp_the_query']->is_feed() : $text !== $starting,
		status: in_array( $status, array( READ, ...STATUSES ), true ) ? $status : null,
		finished: parse_url_period( $loop->url_value( 'finished' ) ),
		stars: preg_match( '/^[0-5]$/D', $stars ) ? (int) $stars : null
	);
}

/**
 * Splits a comma-separated value into slugs, decoded as a browser's address bar shows them.
 *
 * @return string[]
 */
function parse_slugs( string $value ): array {
	$names = array_slice( explode( ',', $value, MAX_CHOSEN_TERMS + 1 ), 0, MAX_CHOSEN_TERMS );
	$slugs = array_map( fn( string $name ) => (string) clean_text( rawurldecode( sanitize_title_for_query( $name ) ) ), $names );

	return array_values( array_unique( array_filter( $slugs, fn( string $slug ) => '' !== $slug ) ) );
}

/**
 * Returns the name of an author or a series, or null if it is empty or too long.
 */
function parse_name( string $value ): ?string {
	return '' === $value || mb_strlen( $value ) > MAX_NAME_LENGTH ? null : $value;
}

/**
 * Whether the current URL searches, filters or sorts any loop. Paging alone does not.
 */
function is_narrowed_url(): bool {
	$filters = implode( '|', array( 'sort', ...Criteria::FILTERS ) );

	return (bool) preg_grep( "/^(?:instant-search(?:-\d+)?|query-(?:\d+-)?(?:$filters))$/D", array_keys( request_params() ) );
}

/**
 * Returns the address of an author's or a series' page. Plugins call it by this name.
 *
 * @param string $filter `author` or `series`.
 * @param string $name   One name, as displayed.
 */
function name_url( string $filter, string $name ): string {
	return isset( TAXONOMIES[ $filter ] ) ? name_urls( $filter, array( $name ) )[ $name ] : filter_url( $filter, $name );
}
