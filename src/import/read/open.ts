import { __, sprintf } from '@wordpress/i18n';

import { columnCells, withGuesses } from './columns/guess';
import { bindFormat, roleOf, type Mapping } from './columns/mapping';
import { isNamedPrivate, rolesNamed } from './columns/names';
import type { Column, Sheet } from './columns/sheet';
import { decodeFile } from './csv/decode';
import { explainNotATable, headerCandidates, type Header } from './csv/header';
import { columnKey, type TableRow } from './csv/row';
import { readTable } from './csv/table';
import { ImportError } from './errors';
import { detectFormat, FLYLEAF, SPREADSHEET } from './formats';
import type { Format } from './formats/format';

/**
 * Splits a file into cells, and works out its format and its columns. Throws an ImportError if it is not a table.
 *
 * @param bytes          The file.
 * @param chosenEncoding The owner's choice. Without one, it is detected.
 */
export function openSheet( bytes: Uint8Array, chosenEncoding?: string ): Sheet {
	const { text, encoding } = decodeFile( bytes, chosenEncoding );
	const { header, format } = findHeader( text );
	const isOwn = format === FLYLEAF;
	checkTitleColumn( format, header.names );

	const rows = readTable( text, header, {
		isUnquoted: format.isUnquoted,
		keepsLineEndings: isOwn,
	} );
	// A header that is longer than every row has run into the first one, and so may hold a private note.
	const width = rows.reduce(
		( most, { cells } ) => Math.max( most, cells.length ),
		0
	);
	const names = header.names.slice( 0, width );
	const known = bindFormat( format, header.names );
	const mapping = isOwn
		? known
		: withGuesses( known, guessable( names, format ), rows );
	const columns = listColumns( names, rows, format, mapping );

	return { format, encoding, columns, rows, mapping };
}

function checkTitleColumn( { columns }: Format, names: string[] ): void {
	const title = columns[ 0 ]?.[ 1 ].toString();
	if ( title && ! names.map( columnKey ).includes( columnKey( title ) ) ) {
		throw new ImportError(
			sprintf(
				/* translators: %s: A column's name. */
				__(
					'The file has no “%s” column. Put it back, or export your library again.',
					'flyleaf'
				),
				title
			)
		);
	}
}

function guessable( names: string[], { neverGuess = [] }: Format ): string[] {
	const keys = neverGuess.map( columnKey );
	return names.map( ( name ) =>
		keys.includes( columnKey( name ) ) ? '' : name
	);
}

function listColumns(
	names: string[],
	rows: TableRow[],
	{ notes }: Format,
	mapping: Mapping
): Column[] {
	return names.flatMap( ( heading, index ) => {
		const name = heading.replace( /\s+/g, ' ' ).trim();
		if ( ! name && ! columnCells( rows, index ).length ) {
			return [];
		}
		const isNotes =
			!! notes && columnKey( notes.column ) === columnKey( name );

		return {
			name:
				name ||
				/* translators: %d: A column's number, counted from the left. */
				sprintf( __( 'Column %d', 'flyleaf' ), index + 1 ),
			index,
			isPrivate:
				! roleOf( mapping, index ) &&
				( isNotes || isNamedPrivate( name ) ),
		};
	} );
}

/** How far down a spreadsheet's header may be. */
const MAX_HEADER_LINE = 20;

/** A date or an ISBN. A row that has one is not a header. */
const DATA = /\d{1,4}[-/.]\d\d?[-/.]\d|\d{9}/;

// Finds the header row, the delimiter and the format. Lines above the header are skipped.
function findHeader( text: string ): { header: Header; format: Format } {
	const candidates = headerCandidates( text );
	for ( const header of candidates ) {
		const format = detectFormat( header.names );
		if ( format ) {
			return { header, format };
		}
	}

	const rows = candidates
		.filter( ( { line } ) => line <= MAX_HEADER_LINE )
		.map( toCandidate );
	const problem = explainNotATable( text );
	const header = bestNamed( rows ) ?? ( problem ? null : firstWide( rows ) );
	if ( ! header ) {
		// Never shows the file's first row: it could hold a private note.
		throw new ImportError(
			problem ??
				__(
					'The file has no header row. Add a first row that names the columns, such as “Title” and “Author”.',
					'flyleaf'
				)
		);
	}
	return { header, format: SPREADSHEET };
}

function toCandidate( header: Header ) {
	const { names } = header;

	return {
		header,
		width: names.filter( ( name ) => name.trim() ).length,
		roles: new Set(
			names.flatMap( ( name ) => rolesNamed( name )[ 0 ] ?? [] )
		),
		isData: names.some( ( name ) => DATA.test( name ) ),
	};
}

type Candidate = ReturnType< typeof toCandidate >;

// The row with the most known names. One is not enough: it may be a cell's value, such as the format "Book".
function bestNamed( rows: Candidate[] ): Header | undefined {
	return rows
		.filter( ( { isData, roles } ) => ! isData && roles.size > 1 )
		.sort( ( a, b ) => b.roles.size - a.roles.size )[ 0 ]?.header;
}

// The first row with several cells or a name for titles. The owner will say what its columns are.
function firstWide( rows: Candidate[] ): Header | undefined {
	const first = rows.find(
		( { width, roles } ) => width > 1 || roles.has( 'title' )
	);
	return first?.isData ? undefined : first?.header;
}
