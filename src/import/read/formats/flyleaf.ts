import type { Format } from './format';

/** Its rows are posts, which rows/flyleaf.ts reads. These columns only tell a book from a row of totals. */
export const FLYLEAF: Format = {
	source: 'flyleaf',
	name: 'Flyleaf',
	signatures: [ [ 'flyleaf_id' ], [ 'post_title', 'book_author' ] ],
	columns: [
		[ 'title', 'post_title' ],
		[ 'title', 'book_title' ],
		[ 'author', 'book_author' ],
		[ 'review', 'post_content' ],
		[ 'id', 'flyleaf_id' ],
	],
};
