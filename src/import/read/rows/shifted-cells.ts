/**
 * If a row has too many or too few cells, a private note may have shifted into an imported column.
 */
import { __ } from '@wordpress/i18n';

import { roleOf, type Mapping } from '../columns/mapping';
import { isNamedNotes, isNamedPrivate } from '../columns/names';
import type { TableRow } from '../csv/row';
import type { Warn } from '../errors';
import type { Format, Role } from '../formats/format';

/** In a spreadsheet that began as a Goodreads export, a count follows the note. */
const DEFAULT_NEXT_CELL = /^\d\d?$/;

/** Their text is never shown, and blanking one would reveal what it hides. */
const FLAGS: Role[] = [ 'spoiler', 'private', 'deleted' ];

/** A note is not a valid value for these, so it would not be sent. */
const NUMBERS: Role[] = [
	'rating',
	'length',
	'year',
	'isbn',
	'finished',
	'added',
];

// Blanks a cell that a note has shifted into. If the row does not show whether it has, `mayHoldNote` is true instead.
export function guardShiftedCells(
	{ header, cells }: TableRow,
	format: Format,
	mapping: Mapping,
	warn: Warn
): { cells: string[]; mayHoldNote: boolean } {
	const shift = cells.length - header.length;
	const isLong = cells.slice( header.length ).some( ( cell ) => cell.trim() );
	if ( shift >= 0 && ! isLong ) {
		return { cells, mayHoldNote: false };
	}
	warn(
		__(
			'The row does not have as many cells as the header, so values may be missing or in the wrong place.',
			'flyleaf'
		)
	);

	const notes = notesColumns( header, mapping );
	const isReached = ( at: number ) =>
		notes.some( ( index ) =>
			isLong ? at >= index && at <= index + shift : at === index + shift
		);
	const hasOtherRole = ( at: number, roles: Role[] ) => {
		const role = roleOf( mapping, at );
		return role !== null && ! roles.includes( role );
	};
	const suspects = [ ...cells.keys() ].filter(
		( at ) =>
			cells[ at ].trim() && isReached( at ) && hasOtherRole( at, FLAGS )
	);
	// A short row may just be truncated. It has shifted if the cell that follows the note has moved with it.
	const nextCell = format.notes?.nextCell ?? DEFAULT_NEXT_CELL;
	const shifted = suspects.filter(
		( at ) => isLong || nextCell.test( cells[ at + 1 ] ?? '' )
	);

	return {
		cells: cells.map( ( cell, at ) =>
			shifted.includes( at ) ? '' : cell
		),
		mayHoldNote:
			! format.notes &&
			suspects.some(
				( at ) =>
					! shifted.includes( at ) && hasOtherRole( at, NUMBERS )
			),
	};
}

function notesColumns( header: string[], mapping: Mapping ): number[] {
	return [ ...header.keys() ].filter(
		( at ) =>
			! roleOf( mapping, at ) &&
			( isNamedPrivate( header[ at ] ) || isNamedNotes( header[ at ] ) )
	);
}
