import { describeDrafts, isAlwaysDraft } from '../../src/import/drafts';
import type { ImportFile, ImportRow } from '../../src/import/types';
import { print } from '../cli';

export function warn( message: string ): void {
	// A control character in a cell must not reach the terminal as a command.
	process.stderr.write( `${ message.replace( /\p{Cc}/gu, ' ' ) }\n` );
}

export function warnAboutRow( row: ImportRow, message: string ): void {
	warn( `Row ${ row.line } (${ row.book.title }): ${ message }` );
}

export function printWarnings( {
	rows,
	warnings,
	ignoredColumns,
}: ImportFile ): void {
	if ( ignoredColumns.length ) {
		warn( `Columns left out: ${ ignoredColumns.join( ', ' ) }` );
	}
	const drafts = rows.filter(
		( row ) => row.selected && isAlwaysDraft( row )
	);
	if ( drafts.length ) {
		warn( describeDrafts( drafts.length ) );
	}
	warnings.forEach( warn );
	for ( const row of rows ) {
		row.warnings.forEach( ( message ) => warnAboutRow( row, message ) );
	}
}

export function printRows( rows: ImportRow[] ): void {
	// A reader such as `head` may stop listening early.
	process.stdout.on( 'error', ( error: NodeJS.ErrnoException ) => {
		if ( error.code !== 'EPIPE' ) {
			throw error;
		}
	} );

	const shown = rows.map( ( { book, selected, date, tags, content } ) => ( {
		book,
		selected,
		date,
		tags,
		content,
	} ) );
	print( JSON.stringify( shown, null, 2 ) );
}
