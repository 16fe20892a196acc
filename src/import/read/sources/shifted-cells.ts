import { __ } from '@wordpress/i18n';

import { columnKey, type TableRow } from '../csv/row';
import type { Warn } from '../errors';

// If a row has too many or too few cells, the private note may have shifted into an imported column. Blanks that column.
export function guardShiftedCells( row: TableRow, warn: Warn ): TableRow {
	const { header, cells } = row;
	const shift = cells.length - header.length;
	const isLong = cells.slice( header.length ).some( ( cell ) => cell.trim() );
	if ( shift >= 0 && ! isLong ) {
		return row;
	}
	warn(
		__(
			'The row does not have as many cells as the header, so values may be missing or in the wrong place.',
			'flyleaf'
		)
	);

	const keys = header.map( columnKey );
	const notes = keys.indexOf( 'privatenotes' );
	const notesLandAt = notes + shift;
	// A short row may just be truncated. It has shifted if it still ends with the counts that follow the note.
	const endsInCounts = /^\d\d?(,.*)?,\d*$/.test(
		cells.slice( notesLandAt + 1 ).join()
	);
	const hasShifted = notes >= 0 && ( isLong || endsInCounts );
	// Leaves the spoiler cell: its text is never shown, and blanking it would reveal the review.
	const hidden =
		hasShifted && keys[ notesLandAt ] !== 'spoiler'
			? keys[ notesLandAt ]
			: null;

	return {
		...row,
		cell: ( ...names ) =>
			names.some( ( name ) => columnKey( name ) === hidden )
				? ''
				: row.cell( ...names ),
	};
}
