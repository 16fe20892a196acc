/**
 * Splits tab-separated text whose cells are not quoted, so that a quotation mark is just a character.
 */
import type { Header } from './header';
import { QUOTED, unquote } from './records';

const QUOTED_CELL = new RegExp( `^${ QUOTED }$` );

// The records, starting at the header.
export function splitUnquoted( text: string, header: Header ): string[][] {
	const lines = text
		.slice( header.offset )
		.split( /\r*\n|\r/ )
		.map( ( line ) => line.split( '\t' ) );

	const records: string[][] = [];
	for ( let at = 0; at < lines.length; ) {
		const end = endOfRecord( lines, at, header.names.length );
		const parts = lines
			.slice( at, end )
			.map( ( line ) => line.join( '\t' ) );
		records.push( parts.join( '\n' ).split( '\t' ) );
		at = end;
	}

	return wasQuotedBySpreadsheet( records )
		? records.map( ( cells ) =>
				cells.map( ( cell ) =>
					QUOTED_CELL.test( cell ) ? unquote( cell ) : cell
				)
			)
		: records;
}

// A line break in a cell splits a record. Its lines are joined only if together they have exactly the header's cells.
function endOfRecord( lines: string[][], start: number, width: number ) {
	let count = lines[ start ].length;
	let end = start + 1;

	// A line with no tab is blank, or a remark between the records.
	while ( count > 1 && count < width && end < lines.length ) {
		count += lines[ end++ ].length - 1;
	}
	return count === width ? end : start + 1;
}

// A spreadsheet quotes every cell that has a quotation mark. One review in quotation marks does not show that.
function wasQuotedBySpreadsheet( records: string[][] ): boolean {
	const marked = records.flat().filter( ( cell ) => cell.includes( '"' ) );

	return (
		marked.every( ( cell ) => QUOTED_CELL.test( cell ) ) &&
		marked.some( ( cell ) => /.""|[,\n]/.test( cell ) )
	);
}
