/**
 * The columns that are read from Goodreads and StoryGraph. All others, such as private notes, are dropped here.
 */
import { unquoteCell } from '../cells/numbers';
import { splitReads } from '../cells/reads';
import type { TableRow } from '../csv/row';
import { guardShiftedCells } from './shifted-cells';

// Maps a row's columns to named strings. Goodreads' name for a column is listed first.
export function toEntry( tableRow: TableRow ) {
	const warnings: string[] = [];
	const row = guardShiftedCells( tableRow, ( text ) =>
		warnings.push( text )
	);
	const cell = ( ...names: string[] ) => unquoteCell( row.cell( ...names ) );

	return {
		line: row.line,
		warnings,
		id: cell( 'Book Id' ),
		title: row.cell( 'Title' ).replace( /^="(.*)"$/, '$1' ),
		authors:
			cell( 'Author', 'Authors' ) ||
			cell( 'Author l-f' ).replace( /^([^,]+),(.+)$/, '$2 $1' ),
		// Goodreads mixes co-authors with translators and narrators, without saying which.
		contributors: cell( 'Additional Authors', 'Contributors' ),
		isbns: [
			cell( 'ISBN13' ),
			cell( 'ISBN/UID' ),
			cell( 'ISBN', 'ISBN10' ),
		],
		rating: cell( 'My Rating', 'Star Rating', 'Rating' ),
		pages: cell( 'Number of Pages' ),
		publisher: cell( 'Publisher' ),
		format: cell( 'Binding', 'Format' ).replace( /^Unknown Binding$/i, '' ),
		year: cell( 'Original Publication Year' ),
		finished: cell( 'Date Read', 'Last Date Read' ),
		reads: splitReads( cell( 'Dates Read' ) ),
		added: cell( 'Date Added' ),
		status: cell( 'Exclusive Shelf', 'Read Status' ),
		shelves: cell( 'Bookshelves', 'Tags' ).split( ',' ),
		review: row.cell( 'My Review', 'Review' ).trim(),
		spoiler: cell( 'Spoiler' ),
		contentWarnings: cell( 'Content Warnings' ),
		contentWarningText: cell( 'Content Warning Description' ),
	};
}

export type Entry = ReturnType< typeof toEntry >;
