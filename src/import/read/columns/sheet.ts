import { MAX_RATING } from '../../../book/model/parse';
import { guessRatingScale } from '../cells/ratings';
import type { Encoding } from '../csv/decode';
import type { TableRow } from '../csv/row';
import type { Format } from '../formats/format';
import { bookRows } from './book-rows';
import { columnCells } from './guess';
import { columnOf, type Mapping } from './mapping';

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
