/**
 * Splits CSV text into rows of cells.
 */
import { __, sprintf } from '@wordpress/i18n';
import Papa from 'papaparse';

import { ImportError } from '../errors';
import type { Header } from './header';

const QUOTED = '"[^"]*(?:""[^"]*)*"';

// Calls `onRecord` with each row and its number, starting at the header.
export function forEachRecord(
	text: string,
	header: Header,
	keepsLineEndings: boolean,
	onRecord: ( cells: string[], line: number ) => void
): void {
	const { delimiter, names } = header;
	let rest = normalizeCsv(
		text.slice( header.offset ),
		header,
		keepsLineEndings
	);
	let line = header.line;

	while ( rest ) {
		rest = parseUntilError( rest, delimiter, ( cells ) =>
			onRecord( cells, line++ )
		);

		// A stray quotation mark makes a cell swallow its neighbours, private notes included.
		if ( rest ) {
			const [ damaged ] = rest.split( '\n', 1 );
			const cells = splitLoosely( damaged, delimiter );
			if ( cells.length !== names.length ) {
				throw unclosedQuote( line );
			}
			onRecord( cells, line++ );
			rest = rest.slice( damaged.length + 1 );
		}
	}
}

// Stops at the first malformed row, and returns the unparsed rest.
function parseUntilError(
	text: string,
	delimiter: string,
	onRecord: ( cells: string[] ) => void
): string {
	// Papa Parse would drop a byte-order mark, which would shift its cursor.
	const input = text.replace( /^\ufeff+/, '' );
	let done = 0;
	let rest = '';

	Papa.parse< string[] >( input, {
		delimiter,
		newline: '\n',
		step( { data, errors, meta }, parser ) {
			if ( errors.length ) {
				rest = input.slice( done );
				parser.abort();
			} else {
				onRecord( data );
				done = meta.cursor;
			}
		},
	} );
	return rest;
}

// Ends every row with "\n", and removes spaces that pad the delimiters.
function normalizeCsv(
	table: string,
	{ names, delimiter }: Header,
	keepsLineEndings: boolean
): string {
	const edge = cellBoundary( delimiter );
	const start = `(?<=^|[${ edge }])`;
	const end = `(?=[${ edge }]|$)`;

	const isPadded =
		names.length > 1 &&
		names.slice( 1 ).every( ( name ) => name.startsWith( ' ' ) );
	const text = isPadded
		? table.replace(
				new RegExp( `${ start }(?: *(${ QUOTED }) *${ end }| +)`, 'g' ),
				'$1'
			)
		: table;

	// Files that were edited or joined mix their line endings. Flyleaf's own cells must keep theirs.
	return keepsLineEndings
		? text.replace(
				new RegExp(
					`${ start }(${ QUOTED })${ end }|\\r*\\n|\\r`,
					'g'
				),
				( _, quoted?: string ) => quoted ?? '\n'
			)
		: text.replace( /\r*\n|\r/g, '\n' );
}

// Treats quotation marks that do not enclose a whole cell as literal text.
function splitLoosely( line: string, delimiter: string ): string[] {
	const edge = cellBoundary( delimiter );
	const cell = new RegExp(
		`(?:(${ QUOTED })|([^${ edge }]*))[${ edge }]`,
		'g'
	);

	return Array.from(
		( line + delimiter ).matchAll( cell ),
		( [ , quoted, bare ] ) => bare ?? unquote( quoted )
	);
}

function unquote( quoted: string ): string {
	return quoted.slice( 1, -1 ).replaceAll( '""', '"' );
}

// The characters that end a cell, escaped for a character class.
function cellBoundary( delimiter: string ): string {
	return `\\r\\n${ delimiter.replace( /[\\\]^-]/, '\\$&' ) }`;
}

function unclosedQuote( line: number ): ImportError {
	return new ImportError(
		sprintf(
			/* translators: %d: A row's number. */
			__(
				'Row %d has a quotation mark that is not closed, so the file may be cut short or damaged. Fix that row, or export your library again.',
				'flyleaf'
			),
			line
		)
	);
}

const QUOTED_CELL = new RegExp( `^${ QUOTED }$` );

// The records of tab-separated text whose cells are not quoted, so that a quotation mark is just a character.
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
