import { __, sprintf } from '@wordpress/i18n';

import { unquoteCell } from '../cells/numbers';
import type { TableRow } from '../csv/row';
import type { Warn } from '../errors';

/** A value in any of these columns, whichever source has it, makes a row a book. */
const BOOK_COLUMNS = [
	'Author',
	'Authors',
	'book_author',
	'My Review',
	'Review',
	'post_content',
	'Exclusive Shelf',
	'Read Status',
	'flyleaf_id',
];

const ID_COLUMNS = [ 'Book Id', 'ISBN', 'ISBN13', 'ISBN/UID' ];

// Returns false for the totals, notes and separator lines that people add to a spreadsheet.
export function isBookRow( { cell, line }: TableRow, warn: Warn ): boolean {
	const title = cell( 'post_title', 'Title' ) || cell( 'book_title' );
	const isBook =
		! /^((grand )?totals?:?|[-=_`~]*)$/i.test( title.trim() ) ||
		BOOK_COLUMNS.some( ( name ) => cell( name ).trim() ) ||
		ID_COLUMNS.some( ( name ) =>
			/^\d+X?$/.test( unquoteCell( cell( name ) ) )
		);

	if ( ! isBook ) {
		warn(
			sprintf(
				/* translators: %d: A row's number. */
				__( 'Row %d names no book and was left out.', 'flyleaf' ),
				line
			)
		);
	}
	return isBook;
}
