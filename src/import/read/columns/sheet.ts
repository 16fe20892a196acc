import { __, sprintf } from '@wordpress/i18n';

import { MAX_RATING } from '../../../book/model/parse';
import { readIsbn } from '../cells/numbers';
import { guessRatingScale } from '../cells/ratings';
import type { Encoding } from '../csv/decode';
import type { TableRow } from '../csv/row';
import type { Warn } from '../errors';
import type { Format, Role } from '../formats/format';
import { columnCells } from './guess';
import { columnOf, valuesOf, type Mapping } from './mapping';

export interface Column {
	/** Its heading, or "Column 3" if it has none. */
	name: string;
	/** Its position in each row. */
	index: number;
	/** Whether it holds private notes, and so can have no role. */
	isPrivate: boolean;
}

/** A file that is split into cells. It holds the private notes, so it must stay in the browser. */
export interface Sheet {
	format: Format;
	encoding: Encoding;
	/** Without those that have neither a heading nor a value. */
	columns: Column[];
	rows: TableRow[];
	/** The format's columns, and guesses for the others. */
	mapping: Mapping;
}

// An app's own ratings are out of five. Any other column's scale is guessed.
export function ratingScaleOf( { rows }: Sheet, mapping: Mapping ): number {
	const binding = mapping.find( ( { role } ) => role === 'rating' );
	if ( ! binding?.isGuess ) {
		return MAX_RATING;
	}
	const [ index ] = binding.indexes;
	// Until a column has the titles, a row of totals cannot be told from a book.
	const books =
		columnOf( mapping, 'title' ) < 0 ? rows : bookRows( rows, mapping );
	return guessRatingScale(
		rows[ 0 ].header[ index ],
		columnCells( books, index )
	);
}

// Whether the owner should check the columns before the preview.
export function hasGuesses( { format, mapping }: Sheet ): boolean {
	return (
		! format.columns.length || mapping.some( ( { isGuess } ) => isGuess )
	);
}

const NOT_A_TITLE = /^(((grand )?totals?|average):?|[-=_`~]*)$/i;

/** A value with any of these roles makes a row a book. */
const BOOK_ROLES: Role[] = [ 'author', 'author_inverted', 'review', 'status' ];

// Tells books from the totals, notes and separator lines that people add to a spreadsheet.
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
