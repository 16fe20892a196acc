import { createRowFactory, type TableRow } from './row';

/**
 * The positions of the columns that a reader never asks for. It is given an empty row, so it tries every fallback.
 *
 * @param header The columns' names.
 * @param read   Reads a row.
 */
export function unreadColumns(
	header: string[],
	read: ( row: TableRow ) => unknown
): number[] {
	// Each cell holds its own position, which shows the column that a name leads to.
	const positions = createRowFactory( header )(
		header.map( ( _, at ) => String( at ) ),
		0
	);
	const asked = new Set< string >();
	read( {
		...positions,
		cell( ...names ) {
			asked.add( positions.cell( ...names ) );
			return '';
		},
	} );

	return [ ...header.keys() ].filter( ( at ) => ! asked.has( `${ at }` ) );
}
