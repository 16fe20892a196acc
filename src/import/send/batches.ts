import type { ImportRow } from '../types';
import { bookKey } from './keys';

/** A row in the request body. Mirrors row_schema() in PHP. */
export interface SentRow extends Omit<
	ImportRow,
	'selected' | 'skipReason' | 'warnings'
> {
	/** Whether the file has another row (a twin) for the same book, such as a second edition. */
	hasTwin: boolean;
	/** Posts that other rows of the file have matched. */
	exclude?: number[];
	/** The content of twins that are not being sent. A post made from one does not match this row. */
	twinTexts?: string[];
}

/** Each request searches the library and recounts its terms, so few large requests are faster than many small ones. */
export const MAX_BATCH_ROWS = 200;

/** At up to three bytes each, this stays below nginx's default limit of 1 MB. */
const MAX_BATCH_CHARACTERS = 300_000;

export function toSentRows(
	rows: ImportRow[],
	fileRows: ImportRow[]
): SentRow[] {
	const sent = new Set( rows );
	// Unchecked reviews count too, because an earlier import may have created them.
	const unsent = fileRows.filter(
		( row ) => row.selected && ! sent.has( row )
	);
	const books = new Map< string, { count: number; texts: string[] } >();
	const booksOf = ( row: ImportRow ) =>
		twinKeys( row ).map( ( key ) => {
			const entry = books.get( key ) ?? { count: 0, texts: [] };
			books.set( key, entry );
			return entry;
		} );

	for ( const row of [ ...sent, ...unsent ] ) {
		for ( const entry of booksOf( row ) ) {
			entry.count++;
			if ( row.content && ! sent.has( row ) ) {
				entry.texts.push( row.content );
			}
		}
	}

	const names = new Set( fileRows.map( ( row ) => twinKeys( row )[ 0 ] ) );

	return rows.map( ( row ) => {
		const { selected, skipReason, warnings, formerName, ...values } = row;
		// If that is another row's name today, a post with it belongs to that row.
		const hasFormerName =
			formerName &&
			! names.has( bookKey( formerName.title, formerName.author ) );
		const own = booksOf( row );
		const hasTwin = own.some( ( { count } ) => count > 1 );
		const twinTexts = [
			...new Set( own.flatMap( ( { texts } ) => texts ) ),
		];
		return {
			...values,
			hasTwin,
			...( hasFormerName && { formerName } ),
			...( twinTexts.length > 0 && { twinTexts } ),
		};
	} );
}

// The first rows that fit in a request. There is at least one.
export function fitRequest( rows: SentRow[] ): SentRow[] {
	let size = 0;
	const excess = rows.findIndex( ( row ) => {
		size += JSON.stringify( row ).length;
		return size > MAX_BATCH_CHARACTERS;
	} );

	return excess < 0 ? rows : rows.slice( 0, Math.max( 1, excess ) );
}

function twinKeys( { book }: ImportRow ): string[] {
	const key = bookKey( book.title, String( book.author ?? '' ) );

	return book.isbn ? [ key, `isbn:${ book.isbn }` ] : [ key ];
}
