import { __ } from '@wordpress/i18n';

import { normalizeInteger } from '../cells/numbers';
import type { Format } from './format';

export const GOODREADS: Format = {
	source: 'goodreads',
	name: 'Goodreads',
	// "My Rating" and "My Review" are not enough: people use them in their own spreadsheets.
	signatures: [
		[ 'Exclusive Shelf' ],
		[ 'Author l-f' ],
		[ 'Book Id', 'My Rating' ],
		[ 'Book Id', 'My Review' ],
		[ 'Book Id', 'Bookshelves' ],
	],
	columns: [
		[ 'title', 'Title' ],
		[ 'id', 'Book Id' ],
		[ 'goodreads_url', 'Book Id', goodreadsUrl ],
		[ 'author', 'Author' ],
		[ 'author_inverted', 'Author l-f' ],
		// It mixes co-authors with translators and narrators, without saying which.
		[ 'contributors', 'Additional Authors' ],
		[ 'isbn', 'ISBN13' ],
		[ 'isbn', 'ISBN' ],
		[ 'rating', 'My Rating' ],
		[ 'length', 'Number of Pages' ],
		[ 'publisher', 'Publisher' ],
		[ 'format', 'Binding' ],
		[ 'year', 'Original Publication Year' ],
		[ 'finished', 'Date Read' ],
		[ 'added', 'Date Added' ],
		[ 'status', 'Exclusive Shelf' ],
		[ 'shelves', 'Bookshelves' ],
		[ 'review', 'My Review' ],
		[ 'spoiler', 'Spoiler' ],
	],
	notes: { column: 'Private Notes', nextCell: /^\d\d?$/ },
	help: {
		url: 'https://www.goodreads.com/review/import',
		text: () =>
			__(
				'My Books, then Import and export, then Export Library.',
				'flyleaf'
			),
	},
};

// The page of the book with this Goodreads ID, or '' if it is not one.
export function goodreadsUrl( cell: string ): string {
	const id = normalizeInteger( cell );
	return /^[1-9]\d*$/.test( id )
		? `https://www.goodreads.com/book/show/${ id }`
		: '';
}
