/**
 * Checks and normalises field values. Mirrors values.php; both must pass tests/fixtures/book-values.json.
 */
import { __, sprintf } from '@wordpress/i18n';

import { parseDuration } from './audiobooks';
import type { FieldType, FieldValue } from './field';
import { normalizeIsbn } from './isbn';
import { READ, STATUSES } from './status';

export const MAX_RATING = 5;
export const RATING_STEP = 0.25;

/** An empty input is valid, with a `value` of null. */
export type ParseResult =
	| { valid: true; value: FieldValue | null }
	| { valid: false; message: string };

const INVALID = Symbol( 'invalid' );

type Parsed = FieldValue | null | typeof INVALID;

/** Control characters, plus everything that `\s` matches in PHP. */
const SPACE = /[\p{Z}\x00-\x1f\x7f\x85\u180e]+/gu;

// Validates and normalises a value for storage.
export function parseValue(
	type: FieldType,
	input: FieldValue | null
): ParseResult {
	const text = cleanText( String( input ?? '' ) );
	const value = text === '' ? null : parseText( type, text );

	return value === INVALID
		? { valid: false, message: describeValidValue( type ) }
		: { valid: true, value };
}

// Parses what a person typed into a form. Unlike a stored or imported value, a likely slip can be put to them.
export function parseInput( type: FieldType, input: string ): ParseResult {
	const text = cleanText( input );
	const isCount = type === 'pages' || type === 'integer';
	const parsed = parseValue( type, isCount ? ungroupDigits( text ) : text );
	const message = parsed.valid && parsed.value && describeSlip( type, text );

	return message ? { valid: false, message } : parsed;
}

function cleanText( text: string ): string {
	return text.replace( SPACE, ' ' ).replace( /^ | $/g, '' );
}

function ungroupDigits( text: string ): string {
	const parts = /^[1-9]\d{0,2}([,. '’])\d{3}(?:\1\d{3})*$/.exec( text );
	return parts ? text.replaceAll( parts[ 1 ], '' ) : text;
}

function describeSlip( type: FieldType, text: string ): string | null {
	if ( type === 'duration' && /^\d+$/.test( text ) ) {
		return sprintf(
			/* translators: %1$s: A number. The letters h and m are not translated. */
			__( 'Is that hours or minutes? Enter %1$sh or %1$sm.', 'flyleaf' ),
			text
		);
	}
	if ( ( type === 'date' || type === 'dates' ) && /\b0\d{3}-/.test( text ) ) {
		return __( 'Enter the year in full, such as 2026.', 'flyleaf' );
	}
	return type === 'year' && /^-?0/.test( text )
		? describeValidValue( type )
		: null;
}

function parseText( type: FieldType, text: string ): Parsed {
	switch ( type ) {
		case 'integer':
		case 'pages':
		case 'image':
			return parseNumber( text, 1, 999_999_999 );
		case 'year':
			return parseNumber( text, -9999, 9999 );
		case 'rating':
			return parseRating( text );
		case 'isbn':
			return normalizeIsbn( text ) ?? INVALID;
		case 'position':
			return parsePosition( text );
		case 'date':
			return isCalendarDate( text ) ? text : INVALID;
		case 'dates':
			return parseDates( text );
		case 'duration':
			return ( parseDuration( text ) ?? INVALID ) || null;
		case 'status':
			return parseStatus( text );
		case 'url':
			return /^https?:\/\/[^ /?#<>"][^ <>"]*$/i.test( text )
				? text
				: INVALID;
		case 'text':
		case 'series':
			return text;
	}
}

function parseNumber( text: string, min: number, max: number ): Parsed {
	const number = Number( text );
	const isInRange = number === 0 || ( number >= min && number <= max );

	return /^-?\d{1,9}$/.test( text ) && isInRange ? number || null : INVALID;
}

function parseRating( text: string ): Parsed {
	const rating = Number( text );
	const isValid =
		/^\d*\.?\d+$/.test( text ) &&
		rating <= MAX_RATING &&
		rating % RATING_STEP === 0;

	return isValid ? rating || null : INVALID;
}

function parsePosition( text: string ): Parsed {
	const position = text.replace( /^# ?/, '' ).replace( / ?\p{Pd} ?/gu, '-' );

	return /^\d+(\.\d+)?(-\d+(\.\d+)?)?$/.test( position ) ? position : INVALID;
}

function parseStatus( text: string ): Parsed {
	if ( text === READ ) {
		return null;
	}
	return STATUSES.includes( text ) ? text : INVALID;
}

function parseDates( text: string ): Parsed {
	const dates = text.split( / ?, ?/ ).filter( Boolean );
	return dates.every( isCalendarDate )
		? [ ...new Set( dates ) ].sort().join( ',' ) || null
		: INVALID;
}

function isCalendarDate( text: string ): boolean {
	// Date rolls 31 April over to 1 May, so check that the text round-trips.
	return (
		/^(?!0000)\d{4}-\d\d-\d\d$/.test( text ) &&
		new Date( text ).toJSON()?.startsWith( text ) === true
	);
}

function describeValidValue( type: FieldType ): string {
	switch ( type ) {
		case 'integer':
		case 'pages':
			return __( 'Enter a whole number above zero.', 'flyleaf' );
		case 'year':
			return __( 'Enter a year, such as 1813 or -700.', 'flyleaf' );
		case 'rating':
			return __(
				'Enter a rating from 0.25 to 5, in quarter steps.',
				'flyleaf'
			);
		case 'isbn':
			return __(
				'Enter an ISBN of 10 or 13 digits, and check it for typos.',
				'flyleaf'
			);
		case 'position':
			return __( 'Enter a number such as 2, 0.5 or 1–3.', 'flyleaf' );
		case 'date':
			// PHP asks for YYYY-MM-DD, but a date picker shows the browser's format.
			return __( 'Enter a complete date.', 'flyleaf' );
		case 'dates':
			return __(
				'Enter dates as YYYY-MM-DD, separated by commas.',
				'flyleaf'
			);
		case 'duration':
			return __(
				'Enter hours and minutes, such as 16h 10m or 16:10.',
				'flyleaf'
			);
		case 'status':
			return sprintf(
				/* translators: %s: A list of values, which are not translated. */
				__( 'Enter one of these: %s.', 'flyleaf' ),
				[ READ, ...STATUSES ].join( ', ' )
			);
		case 'image':
			return __(
				'Enter the ID of an image in the media library.',
				'flyleaf'
			);
		case 'url':
			return __(
				'Enter a full address that starts with https:// or http://.',
				'flyleaf'
			);
		case 'text':
		case 'series':
			return __( 'Enter plain text.', 'flyleaf' );
	}
}
