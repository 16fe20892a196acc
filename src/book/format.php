<?php
/**
 * Formats field values. Mirrors model/format.ts; both must pass tests/fixtures/book-bindings.json.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book;

use DateTimeImmutable;

use function Flyleaf\Shared\enqueue_style;
use function Flyleaf\Shared\Text\escape_text;
use function Flyleaf\Shared\Text\format_integer;

/**
 * A book's field as plain text in the site's language, such as "312 pages".
 *
 * @return string|null Null if it is empty.
 */
function field_text( Book $book, Field $field ): ?string {
	$value = $book->get( $field->name );
	if ( null === $value ) {
		return null;
	}

	$text = match ( $field->type ) {
		'integer' => format_integer( (int) $value ),
		/* translators: %s: A number of pages. */
		'pages'   => sprintf( _n( '%s page', '%s pages', (int) $value, 'flyleaf' ), format_integer( (int) $value ) ),
		/* translators: %d: A year before the common era. */
		'year'    => $value < 0 ? sprintf( __( '%d BCE', 'flyleaf' ), abs( (int) $value ) ) : (string) $value,
		'rating'  => rating_text( (float) $value ),
		'date'    => format_date( (string) $value ),
		'dates'   => implode( ' · ', array_map( format_date( ... ), explode( ',', (string) $value ) ) ),
		'duration' => format_duration( (int) $value ),
		'status' => status_labels()[ (string) $value ],
		'series'  => format_series( (string) $value, $book->get( "{$field->name}_position" ) ),
		default   => (string) $value,
	};

	return '' === $field->template ? $text : str_replace( '%s', $text, $field->template );
}

/**
 * A book's field as HTML: stars for a rating, escaped text for the rest.
 *
 * @return string|null Null if it is empty.
 */
function field_html( Book $book, Field $field ): ?string {
	$text = field_text( $book, $field );
	if ( null === $text ) {
		return null;
	}

	return 'rating' === $field->type ? stars_html( (float) $book->get( $field->name ), $text ) : escape_text( $text );
}

/**
 * Renders a rating as stars. Where the stylesheet is missing, the label shows instead.
 *
 * @param float $rating From 0 to 5.
 */
function stars_html( float $rating, string $label ): string {
	enqueue_stars_style();

	return sprintf(
		'<span class="flyleaf-stars" role="img" aria-label="%1$s" style="--flyleaf-rating:%2$s">%1$s</span>',
		esc_attr( $label ),
		$rating
	);
}

/**
 * Loads the styles that draw a rating with the site's symbol.
 */
function enqueue_stars_style(): void {
	enqueue_style( 'book/css/stars.css', fn() => Rating_Symbol::chosen()->css() );
}

/**
 * Puts a rating into the words of the site's symbol: "4.5 stars".
 */
function rating_words( float $rating ): string {
	return Rating_Symbol::chosen()->words( $rating );
}

/**
 * Names the ratings below 1: "Less than 1 star".
 */
function below_one_words(): string {
	/* translators: %s: A rating, such as "1 star" or "1 heart". */
	return sprintf( __( 'Less than %s', 'flyleaf' ), rating_words( 1 ) );
}

/**
 * Describes a rating: "Rated 4.5 out of 5".
 */
function rating_text( float $rating ): string {
	/* translators: %s: A rating, such as 4.5. */
	return sprintf( __( 'Rated %s out of 5', 'flyleaf' ), format_rating( $rating ) );
}

/**
 * Formats a rating without trailing zeros.
 *
 * @param float $rating In quarter steps.
 */
function format_rating( float $rating ): string {
	return number_format_i18n( $rating, strlen( explode( '.', (string) $rating )[1] ?? '' ) );
}

/**
 * Formats a date as the site does.
 *
 * @param string $date YYYY-MM-DD.
 */
function format_date( string $date ): string {
	return (string) wp_date( get_option( 'date_format' ), ( new DateTimeImmutable( $date, wp_timezone() ) )->getTimestamp() );
}

/**
 * Formats a series and a position: "Earthsea #2".
 */
function format_series( string $series, string|int|float|null $position ): string {
	/* translators: 1: The name of a series. 2: A book's number in it. */
	return null === $position ? $series : sprintf( __( '%1$s #%2$s', 'flyleaf' ), $series, $position );
}
