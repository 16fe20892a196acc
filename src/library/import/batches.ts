import type { ImportRow } from './types';

/** A row as the server takes it. See class-row.php. */
export type SentRow = Pick<
	ImportRow,
	'line' | 'sourceId' | 'book' | 'date' | 'tags' | 'content' | 'post'
> & {
	/** Whether the file lists the same book again, as for a second edition. */
	hasTwin: boolean;
	/** Posts that other rows of the file have matched. */
	exclude?: number[];
	/** The content of those twins that are unticked. A post made from one is not this row's. */
	twinTexts?: string[];
};

const MAX_ROWS = 100;

/** At up to three bytes each, this stays below nginx's default limit of 1 MB. */
const MAX_CHARACTERS = 300_000;

export function toSentRows(
	rows: ImportRow[],
	fileRows: ImportRow[]
): SentRow[] {
	// An unticked review counts too, as an earlier import may have brought it.
	const reviews = fileRows.filter( ( row ) => row.selected );
	const counts = new Map< string, number >();
	for ( const row of new Set( [ ...rows, ...reviews ] ) ) {
		for ( const key of twinKeys( row ) ) {
			counts.set( key, ( counts.get( key ) ?? 0 ) + 1 );
		}
	}

	const ticked = new Set( rows );
	const unsent = new Map< string, string[] >();
	for ( const row of reviews ) {
		if ( row.content && ! ticked.has( row ) ) {
			for ( const key of twinKeys( row ) ) {
				unsent.set( key, [
					...( unsent.get( key ) ?? [] ),
					row.content,
				] );
			}
		}
	}

	return rows.map( ( row ) => {
		const { line, sourceId, book, date, tags, content, post } = row;
		const hasTwin = twinKeys( row ).some(
			( key ) => counts.get( key ) !== 1
		);
		const twinTexts = [
			...new Set(
				twinKeys( row ).flatMap( ( key ) => unsent.get( key ) ?? [] )
			),
		];
		return {
			line,
			sourceId,
			book,
			date,
			tags,
			content,
			post,
			hasTwin,
			...( twinTexts.length > 0 && { twinTexts } ),
		};
	} );
}

export function* toBatches( rows: SentRow[] ): Generator< SentRow[] > {
	let batch: SentRow[] = [];
	let size = 0;
	for ( const row of rows ) {
		const { length } = JSON.stringify( row );

		if (
			batch.length === MAX_ROWS ||
			( batch.length && size + length > MAX_CHARACTERS )
		) {
			yield batch;
			batch = [];
			size = 0;
		}
		batch.push( row );
		size += length;
	}
	if ( batch.length ) {
		yield batch;
	}
}

function twinKeys( { book }: ImportRow ): string[] {
	const name = `${ book.title }/${ book.author ?? '' }`
		.normalize( 'NFKD' )
		.toLowerCase()
		.replace( /[^\p{L}\p{N}/]/gu, '' );

	return book.isbn ? [ name, `isbn:${ book.isbn }` ] : [ name ];
}
