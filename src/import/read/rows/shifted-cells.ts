import { __ } from '@wordpress/i18n';

import { roleOf, type Mapping } from '../columns/mapping';
import { isNamedNotes, isNamedPrivate } from '../columns/names';
import type { TableRow } from '../csv/row';
import type { Warn } from '../errors';
import type { Format } from '../formats/format';

/** In a spreadsheet that began as a Goodreads export, a count follows the note. */
const DEFAULT_NEXT_CELL = /^\d\d?$/;

/** Their text is never shown, and blanking one would reveal what it hides. */
const FLAGS = [ 'spoiler', 'private', 'deleted' ];

// If a row has too many or too few cells, a private note may have shifted into an imported column. Blanks that cell.
export function guardShiftedCells(
	{ header, cells }: TableRow,
	format: Format,
	mapping: Mapping,
	warn: Warn
): string[] {
	const shift = cells.length - header.length;
	const isLong = cells.slice( header.length ).some( ( cell ) => cell.trim() );
	if ( shift >= 0 && ! isLong ) {
		return cells;
	}
	warn(
		__(
			'The row does not have as many cells as the header, so values may be missing or in the wrong place.',
			'flyleaf'
		)
	);

	const notes = [ ...header.keys() ].filter(
		( at ) =>
			! roleOf( mapping, at ) &&
			( isNamedPrivate( header[ at ] ) || isNamedNotes( header[ at ] ) )
	);
	const nextCell = format.notes?.nextCell ?? DEFAULT_NEXT_CELL;
	// A short row may just be truncated. It has shifted if the cell that follows the note has moved with it.
	const mayHoldNote = ( at: number ) =>
		notes.some( ( index ) =>
			isLong
				? at >= index && at <= index + shift
				: at === index + shift && nextCell.test( cells[ at + 1 ] ?? '' )
		);

	return cells.map( ( cell, at ) =>
		mayHoldNote( at ) && ! FLAGS.includes( roleOf( mapping, at ) ?? '' )
			? ''
			: cell
	);
}
