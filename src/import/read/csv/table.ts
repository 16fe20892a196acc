import { __ } from '@wordpress/i18n';

import { ImportError } from '../errors';
import type { Header } from './header';
import { forEachRecord, splitUnquoted } from './records';
import { columnKey, createRowFactory, type TableRow } from './row';

const MAX_ROWS = 100_000;

// The rows below the header, without blank ones and repeats of the header.
export function readTable(
	text: string,
	header: Header,
	{ isUnquoted = false, keepsLineEndings = false }
): TableRow[] {
	const makeRow = createRowFactory( header.names );
	const keys = header.names.map( columnKey );
	const isHeader = ( cells: string[] ) =>
		keys.every( ( key, at ) => key === columnKey( cells[ at ] ?? '' ) );

	const rows: TableRow[] = [];
	function add( cells: string[], line: number ) {
		if ( cells.every( isBlank ) || isHeader( cells ) ) {
			return;
		}
		if ( rows.push( makeRow( cells, line ) ) > MAX_ROWS ) {
			throw new ImportError(
				__(
					'The file has over 100,000 rows. Split it into smaller files, each with the header row.',
					'flyleaf'
				)
			);
		}
	}

	// Another delimiter or a quoted heading shows that a spreadsheet has saved the file, and quoted it like any other.
	if (
		isUnquoted &&
		header.delimiter === '\t' &&
		text[ header.offset ] !== '"'
	) {
		splitUnquoted( text, header ).forEach( ( cells, at ) =>
			add( cells, header.line + at )
		);
	} else {
		forEachRecord( text, header, keepsLineEndings, add );
	}

	if ( rows.length === 0 ) {
		throw new ImportError(
			__( 'The file has a header row, but no books.', 'flyleaf' )
		);
	}
	return rows;
}

// Old Windows programs end a file with Ctrl+Z.
function isBlank( cell: string ): boolean {
	return /^[\s\0\x1a]*$/.test( cell );
}
