/**
 * Tells books from the totals, notes and separator lines that people add to a spreadsheet.
 */
import { __, sprintf } from '@wordpress/i18n';

import { readIsbn } from '../cells/isbn';
import type { TableRow } from '../csv/row';
import type { Warn } from '../errors';
import type { Role } from '../formats/format';
import type { Mapping } from './mapping';
import { valuesOf } from './values';

const NOT_A_TITLE = /^(((grand )?totals?|average):?|[-=_`~]*)$/i;

/** A value with any of these roles makes a row a book. */
const BOOK_ROLES: Role[] = [ 'author', 'author_inverted', 'review', 'status' ];

export function bookRows(
	rows: TableRow[],
	mapping: Mapping,
	warn?: Warn
): TableRow[] {
	return rows.filter( ( { cells, line } ) => {
		const isBook = namesBook( cells, mapping );
		if ( ! isBook ) {
			warn?.(
				sprintf(
					/* translators: %d: A row's number. */
					__( 'Row %d names no book and was left out.', 'flyleaf' ),
					line
				)
			);
		}
		return isBook;
	} );
}

function namesBook( cells: string[], mapping: Mapping ): boolean {
	const { first, all } = valuesOf( cells, mapping );

	return (
		! NOT_A_TITLE.test( first( 'title' ) ) ||
		BOOK_ROLES.some( first ) ||
		/^\S*\d\S*$/.test( first( 'id' ) ) ||
		all( 'isbn' ).some( readIsbn )
	);
}
