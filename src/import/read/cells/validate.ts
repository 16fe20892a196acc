/**
 * Validates cells. An invalid one returns null and adds a warning.
 */
import { __, sprintf } from '@wordpress/i18n';

import type { Book } from '../../../book/model/book';
import type { BookField } from '../../../book/model/field';
import { parseValue } from '../../../book/model/parse';
import type { DateOrder } from '../../types';
import type { Warn } from '../errors';
import { readDate } from './dates';
import { isAsin, isRounded, normalizeInteger, readIsbn } from './numbers';
import { normalizeText, readFlag } from './words';

function invalidValueWarning( label: string, cell: string ): string {
	const text = normalizeText( cell );
	return sprintf(
		/* translators: 1: A field's name. 2: What the file has for it. */
		__( '%1$s: “%2$s” is not valid and was left out.', 'flyleaf' ),
		label,
		text.length > 40 ? `${ text.slice( 0, 40 ) }…` : text
	);
}

export function validBook(
	fields: BookField[],
	getText: ( field: BookField ) => string,
	warn: Warn,
	normalize?: ( text: string, field: BookField ) => string | null
): Book {
	const book: Book = {};
	for ( const field of fields ) {
		const text = getText( field );
		const value = normalize ? normalize( text, field ) : text;
		const parsed = parseValue( field.type, value );
		if ( ! parsed.valid ) {
			warn( invalidValueWarning( field.label, text ) );
		} else if ( parsed.value !== null ) {
			book[ field.name ] = parsed.value;
		}
	}
	return book;
}

// The row number stops two untitled rows from matching each other.
export function placeholderTitle( line: number ): string {
	/* translators: %d: A row's number. */
	return sprintf( __( 'Untitled (row %d)', 'flyleaf' ), line );
}

export function validId( cell: string, warn: Warn ): string | null {
	const id = normalizeInteger( cell );
	if ( /^[1-9]\d*$/.test( id ) ) {
		return id;
	}
	if ( cell ) {
		warn( invalidValueWarning( __( 'Book id', 'flyleaf' ), cell ) );
	}
	return null;
}

export function validDate(
	cell: string,
	order: DateOrder,
	label: string,
	warn: Warn
): string | null {
	const parsed = readDate( cell );
	const date = parsed[ order ] ?? parsed.dmy ?? parsed.mdy;
	if ( cell && ! date ) {
		warn( invalidValueWarning( label, cell ) );
	}
	return date;
}

// The first valid ISBN among a row's cells.
export function validIsbn( cells: string[], warn: Warn ): string | null {
	const given = cells.filter( ( cell ) => cell && ! isAsin( cell ) );
	const isbn = given.map( readIsbn ).find( Boolean ) ?? null;
	if ( isbn || given.length === 0 ) {
		return isbn;
	}

	warn(
		isRounded( given[ 0 ] )
			? sprintf(
					/* translators: %s: A number, such as 9.78E+12. */
					__(
						'ISBN: a spreadsheet rounded it to “%s”, so it was left out. The original export has it in full.',
						'flyleaf'
					),
					given[ 0 ]
				)
			: invalidValueWarning( __( 'ISBN', 'flyleaf' ), given[ 0 ] )
	);
	return null;
}

export function isSpoilerCell( cell: string, warn: Warn ): boolean {
	const isSpoiler = readFlag( cell );
	// The warning omits the cell's text: in a shifted row it could be the private note next to it.
	if ( isSpoiler === null ) {
		warn(
			__(
				'The spoiler cell is neither true nor false, so the review is treated as a spoiler.',
				'flyleaf'
			)
		);
	}
	return isSpoiler ?? true;
}
