/**
 * Reads cells that can be wrong. A bad one gives null and a warning.
 */
import { __, sprintf } from '@wordpress/i18n';

import type { DateOrder } from '../types';
import { readDate } from './dates';
import { isAsin, isRounded, readIsbn } from './isbn';
import { tidy } from './lists';
import { plainInteger } from './numbers';

export type Warn = ( message: string ) => void;

/** A ticked box, as Goodreads and spreadsheets in several languages write it. */
const YES =
	/^(true|yes|y|x|1|on|wahr|vrai|verdadero|verdadeiro|vero|waar|sant)$/i;
const NO = /^(false|no|n|0|off|falsch|faux|falso|onwaar|falskt|)$/i;

export function leftOut( label: string, cell: string ): string {
	const text = tidy( cell );
	return sprintf(
		/* translators: 1: A field's name. 2: What the file has for it. */
		__( '%1$s: “%2$s” is not valid and was left out.', 'flyleaf' ),
		label,
		text.length > 40 ? `${ text.slice( 0, 40 ) }…` : text
	);
}

export function idValue( cell: string, warn: Warn ): string | null {
	const id = plainInteger( cell );
	if ( /^[1-9]\d*$/.test( id ) ) {
		return id;
	}
	if ( cell ) {
		warn( leftOut( __( 'Book id', 'flyleaf' ), cell ) );
	}
	return null;
}

export function dateValue(
	cell: string,
	order: DateOrder,
	label: string,
	warn: Warn
): string | null {
	const readings = readDate( cell );
	const date = readings[ order ] ?? readings.dmy ?? readings.mdy;
	if ( cell && ! date ) {
		warn( leftOut( label, cell ) );
	}
	return date;
}

// The first valid ISBN among a row's cells.
export function isbnValue( cells: string[], warn: Warn ): string | null {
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
			: leftOut( __( 'ISBN', 'flyleaf' ), given[ 0 ] )
	);
	return null;
}

export function spoilerValue( cell: string, warn: Warn ): boolean {
	// The cell is not quoted: it is next to the private notes, and gets them when a row slips.
	if ( ! YES.test( cell ) && ! NO.test( cell ) ) {
		warn(
			__(
				'The spoiler cell is neither true nor false, so the review is treated as a spoiler.',
				'flyleaf'
			)
		);
	}
	return ! NO.test( cell );
}
