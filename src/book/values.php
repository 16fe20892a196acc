<?php
/**
 * Checks and normalises field values. Mirrors model/parse.ts; both must pass tests/fixtures/book-values.json.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book;

use WP_Error;

use function Flyleaf\Shared\Text\clean_text;

/**
 * Validates and normalises a value for storage.
 *
 * @return string|int|float|WP_Error|null Null for an empty value.
 */
function parse_value( string $name, mixed $value ): string|int|float|WP_Error|null {
	$field = fields( needs_labels: false )[ $name ] ?? null;
	if ( ! $field ) {
		/* translators: %s: A field's name. */
		return new WP_Error( 'flyleaf_unknown_field', sprintf( __( 'There is no book field named “%s”.', 'flyleaf' ), $name ) );
	}

	$is_text = is_string( $value ) || is_int( $value ) || is_float( $value ) || null === $value;
	$text    = $is_text ? clean_text( (string) $value ) : null;
	$parsed  = null === $text ? false : parse_text( $field->type, $text );

	if ( false !== $parsed ) {
		return $parsed;
	}

	return new WP_Error(
		'flyleaf_invalid_field',
		/* translators: 1: A field's label. 2: Its meta key. 3: What a valid value looks like. */
		sprintf( __( '%1$s (%2$s) is not valid. %3$s', 'flyleaf' ), fields()[ $name ]->label, $field->meta_key(), describe_valid_value( $field->type ) )
	);
}

/**
 * Parses what a person typed into a form. Unlike a stored or imported value, a likely slip can be put to them.
 *
 * @return string|int|float|WP_Error|null Null for an empty value. An error's message is for showing beside the field.
 */
function parse_input( string $name, string $input ): string|int|float|WP_Error|null {
	$type  = ( fields( needs_labels: false )[ $name ] ?? null )->type ?? 'text';
	$text  = clean_text( $input ) ?? $input;
	$value = parse_value( $name, 'pages' === $type || 'integer' === $type ? ungroup_digits( $text ) : $text );

	$error = match ( true ) {
		null === $value       => null,
		is_wp_error( $value ) => describe_valid_value( $type ),
		default               => describe_slip( $type, $text ),
	};

	return null === $error ? $value : new WP_Error( 'flyleaf_invalid_field', $error );
}

/**
 * Removes a whole number's thousands separators: 1,006, 1.006, 1 006 or 1'006.
 */
function ungroup_digits( string $text ): string {
	$is_grouped = preg_match( '/^[1-9]\d{0,2}(,|\.| |\'|’)\d{3}(?:\1\d{3})*$/', $text, $parts );

	return $is_grouped ? str_replace( $parts[1], '', $text ) : $text;
}

/**
 * The message for text that is valid, but is unlikely to say what its writer meant.
 */
function describe_slip( string $type, string $text ): ?string {
	if ( 'duration' === $type && preg_match( '/^\d+$/', $text ) ) {
		/* translators: %1$s: A number. The letters h and m are not translated. */
		return sprintf( __( 'Is that hours or minutes? Enter %1$sh or %1$sm.', 'flyleaf' ), $text );
	}
	if ( ( 'date' === $type || 'dates' === $type ) && preg_match( '/\b0\d{3}-/', $text ) ) {
		return __( 'Enter the year in full, such as 2026.', 'flyleaf' );
	}

	return 'year' === $type && preg_match( '/^-?0/', $text ) ? describe_valid_value( $type ) : null;
}

/**
 * Parses trimmed text as a field type.
 *
 * @return string|int|float|false|null Null if empty, false if invalid.
 */
function parse_text( string $type, string $text ): string|int|float|false|null {
	if ( '' === $text ) {
		return null;
	}

	return match ( $type ) {
		'integer', 'pages', 'image' => parse_number( $text, 1, 999999999 ),
		'year'             => parse_number( $text, -9999, 9999 ),
		'rating'           => parse_rating( $text ),
		'isbn'             => normalize_isbn( $text ) ?? false,
		'position'         => parse_position( $text ),
		'date'             => is_calendar_date( $text ) ? $text : false,
		'dates' => parse_dates( $text ),
		'duration' => parse_duration( $text ),
		'status' => parse_status( $text ),
		'url'              => preg_match( '~^https?://[^ /?#<>"][^ <>"]*$~i', $text ) ? $text : false,
		default            => $text,
	};
}

/**
 * Parses a whole number. Zero means empty.
 */
function parse_number( string $text, int $min, int $max ): int|false|null {
	if ( ! preg_match( '/^-?\d{1,9}$/', $text ) ) {
		return false;
	}

	$number = (int) $text;
	if ( 0 === $number ) {
		return null;
	}

	return $number >= $min && $number <= $max ? $number : false;
}

/**
 * Parses a rating in quarter steps. Zero means unrated.
 */
function parse_rating( string $text ): float|false|null {
	$rating = (float) $text;
	if ( ! preg_match( '/^\d*\.?\d+$/', $text ) || $rating > 5 || fmod( $rating, 0.25 ) > 0 ) {
		return false;
	}

	return $rating > 0 ? $rating : null;
}

/**
 * Parses a position in a series: `2`, `0.5` or `1-3`.
 */
function parse_position( string $text ): string|false {
	$position = (string) preg_replace( array( '/^# ?/', '/ ?\p{Pd} ?/u' ), array( '', '-' ), $text );

	return preg_match( '/^\d+(\.\d+)?(-\d+(\.\d+)?)?$/', $position ) ? $position : false;
}

/**
 * Parses dates separated by commas. They are stored oldest first, each once.
 */
function parse_dates( string $text ): string|false|null {
	$dates = array_unique( array_diff( array_map( 'trim', explode( ',', $text ) ), array( '' ) ) );
	sort( $dates, SORT_STRING );

	if ( ! $dates ) {
		return null;
	}

	return array_filter( $dates, is_calendar_date( ... ) ) === $dates ? implode( ',', $dates ) : false;
}

/**
 * Whether text is a real date in the form YYYY-MM-DD.
 */
function is_calendar_date( string $text ): bool {
	return preg_match( '/^(\d{4})-(\d\d)-(\d\d)$/', $text, $parts ) && checkdate( (int) $parts[2], (int) $parts[3], (int) $parts[1] );
}

/**
 * The validation message for a field type.
 */
function describe_valid_value( string $type ): string {
	return match ( $type ) {
		'integer', 'pages' => __( 'Enter a whole number above zero.', 'flyleaf' ),
		'year'             => __( 'Enter a year, such as 1813 or -700.', 'flyleaf' ),
		'rating'           => __( 'Enter a rating from 0.25 to 5, in quarter steps.', 'flyleaf' ),
		'isbn'             => __( 'Enter an ISBN of 10 or 13 digits, and check it for typos.', 'flyleaf' ),
		'position'         => __( 'Enter a number such as 2, 0.5 or 1–3.', 'flyleaf' ),
		'date'             => __( 'Enter a date as YYYY-MM-DD.', 'flyleaf' ),
		'dates' => __( 'Enter dates as YYYY-MM-DD, separated by commas.', 'flyleaf' ),
		'duration' => __( 'Enter hours and minutes, such as 16h 10m or 16:10.', 'flyleaf' ),
		/* translators: %s: A list of values, which are not translated. */
		'status' => sprintf( __( 'Enter one of these: %s.', 'flyleaf' ), implode( ', ', array( READ, ...STATUSES ) ) ),
		'image' => __( 'Enter the ID of an image in the media library.', 'flyleaf' ),
		'url'              => __( 'Enter a full address that starts with https:// or http://.', 'flyleaf' ),
		default            => __( 'Enter plain text.', 'flyleaf' ),
	};
}
