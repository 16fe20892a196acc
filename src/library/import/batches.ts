import type { ImportRow } from './types';

/** A row as the server takes it. See class-row.php. */
export type SentRow = Pick<
	ImportRow,
	'line' | 'sourceId' | 'book' | 'date' | 'tags' | 'content' | 'post'
> & {
	/** Whether the file lists the same book again, as for a second edition. */
	hasTwin: boolean;
};

const MAX_ROWS = 100;

/** At up to three bytes each, this stays below nginx's default limit of 1 MB. */
const MAX_CHARACTERS = 300_000;

export function* toBatches( rows: ImportRow[] ): Generator< SentRow[] > {
	const counts = new Map< string, number >();
	for ( const key of rows.flatMap( twinKeys ) ) {
		counts.set( key, ( counts.get( key ) ?? 0 ) + 1 );
	}

	let batch: SentRow[] = [];
	let size = 0;
	for ( const row of rows ) {
		const { line, sourceId, book, date, tags, content, post } = row;
		const hasTwin = twinKeys( row ).some(
			( key ) => counts.get( key ) !== 1
		);
		const sent = {
			line,
			sourceId,
			book,
			date,
			tags,
			content,
			post,
			hasTwin,
		};
		const { length } = JSON.stringify( sent );

		if (
			batch.length === MAX_ROWS ||
			( batch.length && size + length > MAX_CHARACTERS )
		) {
			yield batch;
			batch = [];
			size = 0;
		}
		batch.push( sent );
		size += length;
	}
	if ( batch.length ) {
		yield batch;
	}
}

function twinKeys( { book }: ImportRow ): string[] {
	const title = book.title
		.normalize( 'NFKD' )
		.toLowerCase()
		.replace( /[^\p{L}\p{N}]/gu, '' );

	return book.isbn ? [ title, `isbn:${ book.isbn }` ] : [ title ];
}
