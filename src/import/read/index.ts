/**
 * Reads an export file. Runs in the browser and in Node.
 */
import type { BookField } from '../../book/model/field';
import type { DateOrder, ImportFile } from '../types';
import { detectDateOrder } from './cells/date-order';
import { decode, fixMojibake } from './csv/decode';
import { checkFileType } from './csv/file-type';
import { findHeader } from './csv/header';
import type { TableRow } from './csv/row';
import { readTable } from './csv/table';
import { unreadColumns } from './csv/unread-columns';
import { toEntry } from './sources/entry';
import { flyleafDates, readFlyleafRow } from './sources/flyleaf';
import { readEntry } from './sources/goodreads-storygraph';
import { isBookRow } from './sources/non-book-rows';

export { DateOrderNeeded, ImportError } from './errors';
export { checkFileSize, MAX_BYTES } from './csv/file-type';

// Throws an ImportError if the file is not an export, or DateOrderNeeded if its dates are ambiguous.
export function readExport(
	bytes: Uint8Array,
	{ fields, dateOrder }: { fields: BookField[]; dateOrder?: DateOrder }
): ImportFile {
	checkFileType( bytes );
	const warnings: string[] = [];
	const warn = ( message: string ) => warnings.push( message );
	const text = decode( bytes, warn );
	const { source } = findHeader( text );
	// Flyleaf's own export has a byte-order mark, so it needs no repair, and must round-trip unchanged.
	const repaired = source === 'flyleaf' ? text : fixMojibake( text );
	const table = readTable( repaired, findHeader( repaired ) ).filter(
		( row ) => isBookRow( row, warn )
	);

	if ( source === 'flyleaf' ) {
		const dates = table.flatMap( ( row ) => flyleafDates( row, fields ) );
		const order = detectDateOrder( dates, dateOrder, warn );
		const read = ( row: TableRow ) => readFlyleafRow( row, fields, order );
		const ignoredColumns = unreadColumns( table, read );
		return { source, rows: table.map( read ), warnings, ignoredColumns };
	}

	const entries = table.map( toEntry );
	const dates = entries.flatMap( ( { line, finished, added, reads } ) => [
		{ line, text: finished },
		{ line, text: added },
		...reads.map( ( read ) => ( { line, text: read.text } ) ),
	] );
	const order = detectDateOrder( dates, dateOrder, warn );
	const rows = entries.map( ( entry ) => readEntry( entry, fields, order ) );
	const ignoredColumns = unreadColumns( table, toEntry );
	return { source, rows, warnings, ignoredColumns };
}
