<?php
/**
 * The line that says what a search found.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Instant;

use Flyleaf\Query\Query_Var;
use Flyleaf\Search\Criteria;
use Flyleaf\Search\Results\Results;
use WP_Query;

use function Flyleaf\Search\Results\emptied_by_filters;
use function Flyleaf\Shared\Text\escape_text;
use function Flyleaf\Shared\Text\format_integer;

/**
 * Returns the status line. Screen readers announce it.
 *
 * @param WP_Query $query A loop's query, which has run.
 */
function status_html( WP_Query $query, string $text ): string {
	return sprintf( '<p class="flyleaf-search-status" role="status">%s</p>', escape_text( status_message( $query, $text ) ) );
}

/**
 * Returns that line as plain text.
 *
 * @param WP_Query $query A loop's query, which has run.
 */
function status_message( WP_Query $query, string $text ): string {
	$total      = $query->found_posts;
	$count      = format_integer( (int) $total );
	$correction = $query->get( Query_Var::CORRECTION, null );
	$emptied    = emptied_by_filters( $query );
	$is_refused = ! $total && ! $emptied && ( new Criteria( $text ) )->is_too_long();
	$text       = isolate( $text );

	if ( $is_refused ) {
		return too_long_message();
	}
	if ( null !== $emptied ) {
		return '' === $text
			? __( 'No results with these filters', 'flyleaf' )
			/* translators: %s: The search text. */
			: sprintf( __( 'No results for “%s” with these filters', 'flyleaf' ), $text );
	}
	if ( '' === $text ) {
		/* translators: %s: A number of posts. */
		return sprintf( _n( '%s result', '%s results', $total, 'flyleaf' ), $count );
	}

	if ( $query->get( Query_Var::IS_PARTIAL ) ) {
		$text = null === $correction ? $text : isolate( $correction );
		/* translators: 1: A number of posts. 2: The search text. */
		$format = _n(
			'Nothing has every word of “%2$s”. Showing %1$s result with the most words.',
			'Nothing has every word of “%2$s”. Showing %1$s results with the most words.',
			$total,
			'flyleaf'
		);
	} elseif ( null !== $correction && Results::of( $query )?->matches()?->has_as_typed ) {
		/* translators: 1: A number of posts. 2: The search text. 3: The corrected search text. */
		$format = _n(
			'Showing results for “%3$s” and for “%2$s” (%1$s found)',
			'Showing results for “%3$s” and for “%2$s” (%1$s found)',
			$total,
			'flyleaf'
		);
	} elseif ( null !== $correction ) {
		$text = isolate( $correction );
		/* translators: 1: A number of posts. 2: The corrected search text. */
		$format = _n(
			'Showing results for “%2$s” (%1$s found)',
			'Showing results for “%2$s” (%1$s found)',
			$total,
			'flyleaf'
		);
	} else {
		/* translators: 1: A number of posts. 2: The search text. */
		$format = _n( '%1$s result for “%2$s”', '%1$s results for “%2$s”', $total, 'flyleaf' );
	}

	return sprintf( $format, $count, $text, isolate( (string) $correction ) );
}

/**
 * Keeps words that run against the site's direction from reordering the numbers and marks around them, as `<bdi>` does.
 */
function isolate( string $text ): string {
	$is_opposite = '' !== $text && is_rtl() !== (bool) preg_match( '/[\p{Arabic}\p{Hebrew}]/u', $text );

	return $is_opposite ? "\u{2068}$text\u{2069}" : $text;
}

/**
 * Says why a long search finds nothing.
 */
function too_long_message(): string {
	/* translators: 1: A number of words. 2: A number of characters. */
	return sprintf( __( 'Use at most %1$d words and %2$d characters.', 'flyleaf' ), Criteria::MAX_WORDS, Criteria::MAX_CHARACTERS );
}
