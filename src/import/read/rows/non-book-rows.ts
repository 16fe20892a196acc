import { __, sprintf } from '@wordpress/i18n';

import type { Mapping } from '../columns/mapping';
import type { TableRow } from '../csv/row';
import type { Warn } from '../errors';
import type { Role } from '../formats/format';
import { valuesOf } from './values';

/** A value with any of these roles makes a row a book. */
const BOOK_ROLES: Role[] = [ 'author', 'author_inverted', 'review', 'status' ];

// Returns false for the totals, notes and separator lines that people add to a spreadsheet.
export function isBookRow(
	{ cells, line }: TableRow,
	mapping: Mapping,
	warn: Warn
): boolean {
	const { first, all } = valuesOf( cells, mapping );
	const isBook =
		! /^((grand )?totals?:?|[-=_`~]*)$/i.test( first( 'title' ) ) ||
		BOOK_ROLES.some( first ) ||
		/^\S*\d\S*$/.test( first( 'id' ) ) ||
		all( 'isbn' ).some( ( isbn ) => /^\d+X?$/.test( isbn ) );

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
