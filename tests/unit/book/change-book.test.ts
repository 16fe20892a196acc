import type { Book } from '../../../src/book/model/book';
import { mayBeAnotherBook } from '../../../src/book/model/change-book';

const ISBN = '9780000000002';
const OTHER_ISBN = '9780000000019';
const fields = [
	{ name: 'rating', type: 'rating' },
	{ name: 'length', type: 'pages' },
];
const kelp = { title: 'Kelp', author: 'A. Writer' };

test.each< [ string, Book, Book, boolean ] >( [
	[ 'A headline', {}, kelp, false ],
	[ 'A headline', { isbn: ISBN }, { ...kelp, isbn: ISBN }, false ],
	[ 'A headline', { isbn: ISBN }, kelp, true ],
	[ 'A headline', { isbn: ISBN }, {}, false ],
	[ 'A headline', { title: 'KELP', author: 'A Writer' }, kelp, false ],
	[ 'Kelp', { rating: 4 }, kelp, false ],
	[ 'A headline', { rating: 4 }, kelp, false ],
	[ 'Salt', { rating: 4, length: 300 }, kelp, true ],
	[ 'Kelp Returns', { author: 'A. Writer' }, kelp, true ],
	[ 'Kelp', { author: 'Anonymous' }, kelp, true ],
	[ 'Kelp', { ...kelp, isbn: ISBN }, { ...kelp, isbn: OTHER_ISBN }, true ],
	[ 'Kelp', { ...kelp, length: 300 }, { ...kelp, length: 240 }, false ],
] )(
	'"%s" with %j, on finding %j, asks: %s',
	( postTitle, book, found, asks ) => {
		expect( mayBeAnotherBook( fields, { book, postTitle }, found ) ).toBe(
			asks
		);
	}
);
