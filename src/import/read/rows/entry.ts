/**
 * The values that are read from another app's row. All others, such as private notes, are dropped here.
 */
import { __ } from '@wordpress/i18n';

import { splitReads } from '../cells/dates';
import { uninvertName } from '../cells/people';
import { isPrivateCell, readFlag } from '../cells/words';
import { columnOf, roleOf, valuesOf, type Mapping } from '../columns/mapping';
import { isNamedNotes, isNamedPrivate } from '../columns/names';
import type { TableRow } from '../csv/row';
import type { Warn } from '../errors';
import type { Format, Role } from '../formats/format';

export function toEntry( row: TableRow, format: Format, mapping: Mapping ) {
	const warnings: string[] = [];
	const { cells, mayHoldNote } = guardShiftedCells(
		row,
		format,
		mapping,
		( text ) => warnings.push( text )
	);
	const values = valuesOf( cells, mapping );
	const { first } = values;
	const ends = splitReads( first( 'finished' ) );
	const isReread = ends.length > 1;

	return {
		...values,
		line: row.line,
		warnings,
		authors:
			first( 'author' ) || uninvertName( first( 'author_inverted' ) ),
		writtenAuthors:
			cells[ columnOf( mapping, 'author' ) ] ??
			first( 'author_inverted' ),
		finished: isReread ? '' : ( ends[ 0 ]?.text ?? first( 'finished' ) ),
		reads: [
			...splitReads( first( 'reads' ) ),
			...( isReread ? ends : [] ).map( ( { text } ) => ( {
				text,
				isRange: true,
			} ) ),
		],
		added: first( 'added' ),
		mayHoldNote,
		isPrivate: isPrivateCell( first( 'private' ) ),
		isDeleted: readFlag( first( 'deleted' ) ) !== false,
	};
}

export type Entry = ReturnType< typeof toEntry >;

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

// If a row has too many or too few cells, a private note may have shifted into an imported column.
// Blanks a cell that a note has shifted into. If the row does not show whether it has, `mayHoldNote` is true instead.
function guardShiftedCells(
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
