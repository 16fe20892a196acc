import { __ } from '@wordpress/i18n';

import { columnKey } from './row';
import type { TableRow } from './row';

// In a row with cells too many or too few, the private note may have slid into a column that is read.
export function checkWidth( row: TableRow ): {
	row: TableRow;
	warnings: string[];
} {
	const { header, cells } = row;
	const shift = cells.length - header.length;
	const isLong = cells.slice( header.length ).some( ( cell ) => cell.trim() );
	if ( shift >= 0 && ! isLong ) {
		return { row, warnings: [] };
	}

	const keys = header.map( columnKey );
	const notes = keys.indexOf( 'privatenotes' );
	const landing = notes + shift;
	// A short row may only lack its last cells. It slid if the counts that follow the note came along.
	const endsInCounts = /^\d\d?(,.*)?,\d*$/.test(
		cells.slice( landing + 1 ).join()
	);
	const hasSlid = notes >= 0 && ( isLong || endsInCounts );
	// The spoiler cell is never quoted, and emptying it would reveal the review.
	const hidden =
		hasSlid && keys[ landing ] !== 'spoiler' ? keys[ landing ] : null;

	return {
		row: {
			...row,
			cell: ( ...names ) =>
				names.some( ( name ) => columnKey( name ) === hidden )
					? ''
					: row.cell( ...names ),
		},
		warnings: [
			__(
				'The row does not have as many cells as the header, so values may be missing or in the wrong place.',
				'flyleaf'
			),
		],
	};
}
