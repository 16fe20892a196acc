// A column's name without the case, spacing and punctuation that people change.
export function columnKey( name: string ): string {
	return name
		.normalize()
		.toLowerCase()
		.replace( /[^\p{L}\p{N}]+/gu, '' );
}

/** A row below the header, with its cells exactly as the file has them. */
export interface TableRow {
	/** The row's number as a spreadsheet shows it. */
	line: number;
	/** The header's cells, as written. */
	header: string[];
	cells: string[];
	/** The cell in the first of these columns that the file has, or ''. */
	cell: ( ...names: string[] ) => string;
}

// Returns a function that builds a TableRow for this header.
export function createRowFactory( header: string[] ) {
	const keys = header.map( columnKey );
	const indexes = new Map< string, number >();

	function indexOf( name: string ): number {
		const index = indexes.get( name ) ?? keys.indexOf( columnKey( name ) );
		indexes.set( name, index );
		return index;
	}

	return ( cells: string[], line: number ): TableRow => ( {
		line,
		header,
		cells,
		cell: ( ...names ) =>
			cells[ names.map( indexOf ).find( ( at ) => at >= 0 ) ?? -1 ] ?? '',
	} );
}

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
