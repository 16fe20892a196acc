/**
 * Reads an export file. Runs in the browser and in Node.
 */
import type { BookField } from '../../../book/model/field';
import type { DateOrder, ImportFile } from '../types';
import { settleDateOrder } from './date-order';
import type { DateCell } from './date-order';
import { decode, ungarble } from './decode';
import { toEntry } from './entry';
import { checkFileKind } from './file-kind';
import { withoutFiller } from './filler';
import { flyleafDates, readFlyleafRow } from './flyleaf';
import { findHeader } from './header';
import { toImportRow } from './import-row';
import { readTable } from './table';

export { DateOrderNeeded, ImportError } from './errors';
export { checkFileSize, MAX_BYTES } from './file-kind';

// Throws an ImportError if the file is no export, and DateOrderNeeded if only the user can tell days from months.
export function readExport(
	bytes: Uint8Array,
	{ fields, dateOrder }: { fields: BookField[]; dateOrder?: DateOrder }
): ImportFile {
	checkFileKind( bytes );
	const { text, warnings: guesses } = decode( bytes );
	const { source } = findHeader( text );
	// Flyleaf's own export has a byte-order mark, and its text must come back as it is.
	const intact = source === 'flyleaf' ? text : ungarble( text );
	const { rows: table, warnings: leftOut } = withoutFiller(
		readTable( intact, findHeader( intact ) )
	);
	const warnings = [ ...guesses, ...leftOut ];

	const settle = ( dates: DateCell[] ) => {
		const settled = settleDateOrder( dates, dateOrder );
		warnings.push( ...settled.warnings );
		return settled.order;
	};

	if ( source === 'flyleaf' ) {
		const order = settle(
			table.flatMap( ( row ) => flyleafDates( row, fields ) )
		);
		const rows = table.map( ( row ) =>
			readFlyleafRow( row, fields, order )
		);
		return { source, rows, warnings };
	}

	const entries = table.map( toEntry );
	const order = settle(
		entries.flatMap( ( { line, finished, added } ) => [
			{ line, text: finished },
			{ line, text: added },
		] )
	);
	const rows = entries.map( ( entry ) =>
		toImportRow( entry, fields, order )
	);
	return { source, rows, warnings };
}
