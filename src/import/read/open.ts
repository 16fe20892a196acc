import { __, sprintf } from '@wordpress/i18n';

import { findHeader } from './columns/find-header';
import { columnCells, withGuesses } from './columns/guess';
import { bindFormat, roleOf, type Mapping } from './columns/mapping';
import { isNamedPrivate } from './columns/names';
import type { Column, Sheet } from './columns/sheet';
import { decodeFile } from './csv/decode';
import { columnKey, type TableRow } from './csv/row';
import { readTable } from './csv/table';
import { ImportError } from './errors';
import { FLYLEAF } from './formats/flyleaf';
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
