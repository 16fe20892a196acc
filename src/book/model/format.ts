/**
 * Formats field values. Mirrors format.php; both must pass tests/fixtures/book-bindings.json.
 */
import { getSettings, gmdateI18n } from '@wordpress/date';
import {
	escapeEditableHTML,
	escapeQuotationMark,
} from '@wordpress/escape-html';
import { __, _n, _x, sprintf } from '@wordpress/i18n';

import { hasPageCount } from './audiobooks';
import type { Book } from './book';
import type { BookField, FieldValue } from './field';
import { statusLabels } from './status';

declare global {
	/** `$wp_locale->number_format`, whose separators can differ from Intl's. */
	var flyleafNumberFormat: Record< string, string > | undefined;
}

// A book's field as plain text, such as "312 pages", or null if it is empty.
export function fieldText( field: BookField, book: Book ): string | null {
	const value = book[ field.name ];
	if (
		value === undefined ||
		( field.name === 'length' && ! hasPageCount( book ) )
	) {
		return null;
	}

	const text = formatValue( field, value, book );
	return field.template ? fillTemplate( field.template, text ) : text;
}

// The callback stops `$&` in a value from being read as a replacement pattern.
export function fillTemplate( template: string, value: string ): string {
	return template.replaceAll( '%s', () => value );
}

// A book's field as HTML: stars for a rating, escaped text for the rest.
export function fieldHtml( field: BookField, book: Book ): string | null {
	const text = fieldText( field, book );
	if ( text === null ) {
		return null;
	}

	const html = escapeText( text );
	const rating = Number( book[ field.name ] );
	return field.type === 'rating'
		? `<span class="flyleaf-stars" role="img" aria-label="${ html }" style="--flyleaf-rating:${ rating }">${ html }</span>`
		: html;
}

// Unlike `escapeHTML`, this also escapes a typed `&amp;`.
export function escapeText( text: string ): string {
	return escapeQuotationMark( escapeEditableHTML( text ) );
}

export function ratingLabel( rating: number ): string {
	return sprintf(
		/* translators: %s: A rating, such as 4.5. */
		__( 'Rated %s out of 5', 'flyleaf' ),
		formatNumber( rating )
	);
}

export function formatNumber( number: number ): string {
	const { decimal_point: point = '.', thousands_sep: separator = ',' } =
		globalThis.flyleafNumberFormat ?? {};
	return number
		.toLocaleString( 'en-US' )
		.replace( /[.,]/g, ( mark ) => ( mark === '.' ? point : separator ) );
}

function formatValue( field: BookField, value: FieldValue, book: Book ) {
	const number = Number( value );

	switch ( field.type ) {
		case 'integer':
			return formatNumber( number );
		case 'pages':
			return sprintf(
				/* translators: %s: A number of pages. */
				_n( '%s page', '%s pages', number, 'flyleaf' ),
				formatNumber( number )
			);
		case 'year':
			/* translators: %d: A year before the common era. */
			const bce = sprintf( __( '%d BCE', 'flyleaf' ), -number );
			return number < 0 ? bce : String( number );
		case 'rating':
			return ratingLabel( number );
		case 'date':
			return formatDate( String( value ) );
		case 'dates':
			return String( value ).split( ',' ).map( formatDate ).join( ' · ' );
		case 'duration':
			return formatDuration( number );
		case 'status':
			return statusLabels()[ value ];
		case 'series':
			return formatSeries( value, book[ `${ field.name }_position` ] );
		default:
			return String( value );
	}
}

function formatSeries( series: FieldValue, position?: FieldValue ): string {
	return position === undefined
		? String( series )
		: sprintf(
				/* translators: 1: The name of a series. 2: A book's number in it. */
				__( '%1$s #%2$s', 'flyleaf' ),
				String( series ),
				String( position )
			);
}

export function formatDate( date: string ): string {
	// Use UTC both ways, so that no time zone shifts the day.
	return gmdateI18n( getSettings().formats.date, `${ date }T00:00:00Z` );
}

function formatDuration( total: number ): string {
	const minutes = String( total % 60 );
	if ( total < 60 ) {
		/* translators: %s: A number of minutes. */
		return sprintf( _x( '%sm', 'minutes', 'flyleaf' ), minutes );
	}
	const hours = formatNumber( Math.floor( total / 60 ) );
	if ( minutes === '0' ) {
		/* translators: %s: A number of hours. */
		return sprintf( _x( '%sh', 'hours', 'flyleaf' ), hours );
	}
	/* translators: 1: A number of hours. 2: A number of minutes. */
	return sprintf( __( '%1$sh %2$sm', 'flyleaf' ), hours, minutes );
}
