import { __, sprintf } from '@wordpress/i18n';

import { unwrap } from './numbers';
import type { TableRow } from './row';

/** A value in any of these columns, whichever source has it, makes a row a book. */
const SIGNS = [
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

const IDS = [ 'Book Id', 'ISBN', 'ISBN13', 'ISBN/UID' ];

// Takes out the sums, notes and ruled lines that people add to a table.
export function withoutFiller( table: TableRow[] ): {
	rows: TableRow[];
	warnings: string[];
} {
	return {
		rows: table.filter( ( row ) => ! isFiller( row ) ),
		warnings: table.filter( isFiller ).map( ( { line } ) =>
			sprintf(
				/* translators: %d: A row's number. */
				__( 'Row %d names no book and was left out.', 'flyleaf' ),
				line
			)
		),
	};
}

function isFiller( { cell }: TableRow ): boolean {
	const title = cell( 'post_title', 'Title' ) || cell( 'book_title' );
	return (
		/^((grand )?totals?:?|[-=_`~]*)$/i.test( title.trim() ) &&
		! SIGNS.some( ( name ) => cell( name ).trim() ) &&
		! IDS.some( ( name ) => /^\d+X?$/.test( unwrap( cell( name ) ) ) )
	);
}
