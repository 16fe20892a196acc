import { createRowFactory, columnKey, type TableRow } from './row';

/**
 * The names of the columns that a reader never asks for. It is given an empty row, so it tries every fallback.
 *
 * @param table The file's rows.
 * @param read  Reads a row.
 */
export function unreadColumns(
	table: TableRow[],
	read: ( row: TableRow ) => unknown
): string[] {
	// A header that is longer than every row has run into the first one, and so may hold a private note.
	const width = table.reduce(
		( most, { cells } ) => Math.max( most, cells.length ),
		0
	);
	const header = table[ 0 ]?.header.slice( 0, width ) ?? [];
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

	return header
		.filter( ( name, at ) => columnKey( name ) && ! asked.has( `${ at }` ) )
		.map( ( name ) => name.trim() );
}
