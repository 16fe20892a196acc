/**
 * Writes export files for the reader's tests.
 */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { TextDecoder, TextEncoder } from 'node:util';
import { openSheet, readSheet } from '../../../src/import/read';
import type { DateOrder } from '../../../src/import/types';
import { DEFAULT_FIELDS } from '../../../tools/import/fields';
import { ROOT } from '../../../tools/paths';

// jsdom has neither.
Object.assign( globalThis, { TextDecoder, TextEncoder } );

export type Cells = Record< string, string >;

export const NOTE = 'PRIVATE-NOTE';

export const GOODREADS: Cells = {
	'Book Id': '7',
	Title: 'Emma',
	Author: 'Jane Austen',
	'Additional Authors': '',
	ISBN: '=""',
	ISBN13: '=""',
	'My Rating': '0',
	Publisher: '',
	Binding: '',
	'Number of Pages': '',
	'Original Publication Year': '',
	'Date Read': '',
	'Date Added': '2021/05/20',
	Bookshelves: '',
	'Exclusive Shelf': 'read',
	'My Review': '',
	Spoiler: '',
	'Private Notes': NOTE,
	'Read Count': '1',
	'Owned Copies': '0',
};

export const STORYGRAPH: Cells = {
	Title: 'Emma',
	Authors: 'Jane Austen',
	Contributors: '',
	'ISBN/UID': '',
	Format: '',
	'Read Status': 'read',
	'Date Added': '2021/05/20',
	'Last Date Read': '',
	'Dates Read': '',
	'Star Rating': '',
	Review: '',
	Tags: '',
};

export function toLine( cells: string[], delimiter = ',', quoteAll = false ) {
	return cells
		.map( ( cell ) =>
			quoteAll || cell.includes( delimiter ) || /["\r\n]/.test( cell )
				? `"${ cell.replaceAll( '"', '""' ) }"`
				: cell
		)
		.join( delimiter );
}

export function toCsv( rows: Cells[] ): string {
	return [ Object.keys( rows[ 0 ] ), ...rows.map( Object.values ) ]
		.map( ( cells ) => `${ toLine( cells ) }\n` )
		.join( '' );
}

export function goodreads( ...rows: Cells[] ): string {
	return toCsv( rows.map( ( row ) => ( { ...GOODREADS, ...row } ) ) );
}

// One of the files in tests/fixtures/exports.
export function exportFile( name: string ): string {
	return readFileSync( join( ROOT, 'tests/fixtures/exports', name ), 'utf8' );
}

export function read( file: string | Uint8Array, dateOrder?: DateOrder ) {
	return readSheet(
		openSheet( typeof file === 'string' ? Buffer.from( file ) : file ),
		{
			fields: DEFAULT_FIELDS,
			dateOrder,
		}
	);
}
