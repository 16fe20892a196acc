/**
 * The formats that Flyleaf recognises. To add an app, describe it in a file here and list it below.
 */
import { columnKey } from '../csv/row';
import { BOOKWYRM } from './bookwyrm';
import type { Format } from './format';
import { GOODREADS } from './goodreads';
import { HARDCOVER } from './hardcover';
import { LIBRARYTHING } from './librarything';
import { OPENREADS } from './openreads';
import { STORYGRAPH } from './storygraph';

/** Its rows are posts, which rows/flyleaf.ts reads. These columns only tell a book from a row of totals. */
export const FLYLEAF: Format = {
	source: 'flyleaf',
	name: 'Flyleaf',
	signatures: [ [ 'flyleaf_id' ], [ 'post_title', 'book_author' ] ],
	columns: [
		[ 'title', 'post_title' ],
		[ 'title', 'book_title' ],
		[ 'author', 'book_author' ],
		[ 'review', 'post_content' ],
		[ 'id', 'flyleaf_id' ],
	],
};

export const FORMATS = [
	GOODREADS,
	STORYGRAPH,
	LIBRARYTHING,
	HARDCOVER,
	BOOKWYRM,
	OPENREADS,
	FLYLEAF,
];

/** Any other table. All of its columns are guessed. */
export const SPREADSHEET: Format = {
	source: 'spreadsheet',
	name: '',
	signatures: [],
	columns: [],
};

export function detectFormat( names: string[] ): Format | undefined {
	const keys = new Set( names.map( columnKey ) );
	const has = ( name: string ) => keys.has( columnKey( name ) );

	return FORMATS.find( ( { signatures } ) =>
		signatures.some( ( signature ) => signature.every( has ) )
	);
}
