import { describe, expect, it } from '@jest/globals';
import {
	DateOrderNeeded,
	ImportError,
	MAX_BYTES,
} from '../../../src/import/read';
import {
	goodreads,
	GOODREADS,
	NOTE,
	read,
	STORYGRAPH,
	toCsv,
	toLine,
	type Cells,
} from './read-files';

const row = ( cells: Cells ) => read( goodreads( cells ) ).rows[ 0 ];
const titles = ( file: string | Uint8Array ) =>
	read( file ).rows.map( ( { book } ) => book.title );

describe( 'a Goodreads row', () => {
	it( 'gives every field, and nothing else', () => {
		expect(
			read(
				goodreads( {
					Title: 'The Warden (Barsetshire, #1)',
					Author: 'Anthony  Trollope',
					'Additional Authors': 'A. Translator',
					ISBN: '="0306406152"',
					'My Rating': '4',
					Publisher: 'Longman',
					Binding: 'Paperback',
					'Number of Pages': '336',
					'Original Publication Year': '1855',
					'Date Read': '2020/11/02',
					Bookshelves: 'classics, clergy, to-read',
					'My Review': 'Gentle.',
				} )
			)
		).toEqual( {
			source: 'goodreads',
			ignoredColumns: [ 'Private Notes', 'Read Count', 'Owned Copies' ],
			warnings: [],
			rows: [
				{
					line: 2,
					sourceId: '7',
					book: {
						title: 'The Warden',
						author: 'Anthony Trollope',
						contributors: 'A. Translator',
						rating: 4,
						length: 336,
						isbn: '9780306406157',
						series: 'Barsetshire',
						series_position: '1',
						publisher: 'Longman',
						format: 'Paperback',
						year: 1855,
						finished: '2020-11-02',
						goodreads_url: 'https://www.goodreads.com/book/show/7',
					},
					selected: true,
					skipReason: null,
					date: '2020-11-02',
					genres: [],
					tags: [ 'classics', 'clergy' ],
					content: expect.stringContaining( '<p>Gentle.</p>' ),
					post: null,
					warnings: [],
				},
			],
		} );
	} );

	it.each( [
		[
			'Emma (Penguin Classics)',
			'Emma (Penguin Classics)',
			undefined,
			undefined,
		],
		[ '1984', '1984', undefined, undefined ],
		[ '#1 Fan', '#1 Fan', undefined, undefined ],
		[ 'A (B #4; C, #1)', 'A', 'B', '4' ],
		[ 'A (Revised) (B, #0.5)', 'A (Revised)', 'B', '0.5' ],
		[ 'A (B (New), #1–3)', 'A', 'B (New)', '1-3' ],
		[ 'A (B Book 2)', 'A', 'B', '2' ],
		[ 'A (B Book #4)', 'A', 'B', '4' ],
		[ 'A (The B Book, #4)', 'A', 'The B Book', '4' ],
		[ 'A (B, Vol. 5)', 'A', 'B', '5' ],
		[ 'A (B, 6)', 'A', 'B', '6' ],
		[ 'A (B, 1995)', 'A (B, 1995)', undefined, undefined ],
		[ 'A (Parts 1, 2)', 'A (Parts 1, 2)', undefined, undefined ],
		[ 'A (B, #8) (Illustrated)', 'A (Illustrated)', 'B', '8' ],
		[ 'A (Volume 2)', 'A (Volume 2)', undefined, undefined ],
	] )( 'finds the series in "%s"', ( Title, ...expected ) => {
		const {
			title,
			series,
			series_position: position,
		} = row( { Title } ).book;
		expect( [ title, series, position ] ).toEqual( expected );
	} );

	it.each< [ Cells, boolean, string[] ] >( [
		[ { 'Exclusive Shelf': 'read' }, true, [] ],
		[ { 'Exclusive Shelf': 'Read.' }, true, [] ],
		[ { 'Exclusive Shelf': 'To Read' }, false, [] ],
		[ { 'Exclusive Shelf': 'currently-reading' }, true, [] ],
		[ { 'Exclusive Shelf': 'to-read', 'My Rating': '2' }, true, [] ],
		[ { 'Exclusive Shelf': 'gave-up' }, false, [ 'gave-up' ] ],
		[
			{ 'Exclusive Shelf': 'gave-up', 'My Review': 'No.' },
			true,
			[ 'gave-up' ],
		],
		[ { 'Exclusive Shelf': '', 'Date Read': '2020/01/02' }, true, [] ],
	] )( 'with %j is selected: %s', ( cells, selected, tags ) => {
		expect( row( cells ) ).toMatchObject( { selected, tags } );
	} );

	it.each( [
		[ '', false ],
		[ 'FALSE', false ],
		[ 'true', true ],
		[ 'WAHR', true ],
		[ 'perhaps', true ],
	] )(
		'with the spoiler cell "%s" hides its review: %s',
		( Spoiler, hidden ) => {
			const { content } = row( { Spoiler, 'My Review': 'She marries.' } );
			expect( content.includes( 'wp:details' ) ).toBe( hidden );
		}
	);

	it.each( [
		[ 'ISBN', '306406152', 'isbn', '9780306406157' ],
		[ 'ISBN', "'0-306-40615-2", 'isbn', '9780306406157' ],
		[ 'ISBN13', '9.780306406157E+12', 'isbn', '9780306406157' ],
		[ 'ISBN13', '9780306406157.0', 'isbn', '9780306406157' ],
		[ 'ISBN', 'B00ABCDEFG', 'isbn', undefined ],
		[ 'My Rating', '3,75', 'rating', 3.75 ],
		[ 'My Rating', '4/5', 'rating', 4 ],
		[ 'My Rating', '★★★½', 'rating', 3.5 ],
		[ 'My Rating', '３．５', 'rating', 3.5 ],
		[ 'My Rating', '5.00E+00', 'rating', 5 ],
		[ 'My Rating', '0.0', 'rating', undefined ],
		[ 'Number of Pages', '1.234', 'length', 1234 ],
		[ 'Number of Pages', '1\u202f234', 'length', 1234 ],
		[ 'Number of Pages', '0', 'length', undefined ],
		[ 'Original Publication Year', '−700', 'year', -700 ],
		[ 'Original Publication Year', '700 BC', 'year', -700 ],
		[ 'Date Read', '2020-11-02T23:30:00-08:00', 'finished', '2020-11-02' ],
		[ 'Date Read', 'Monday, November 2nd, 2020', 'finished', '2020-11-02' ],
		[ 'Date Read', '2. März 2020', 'finished', '2020-03-02' ],
		[ 'Date Read', '44137', 'finished', '2020-11-02' ],
		[ 'Date Read', '5/5/99 0:00', 'finished', '1999-05-05' ],
		[ 'Author', 'Walter Miller, Jr.', 'author', 'Walter Miller, Jr.' ],
	] )( 'reads %s "%s" without a warning', ( column, text, field, value ) => {
		const { book, warnings } = row( { [ column ]: text } );
		expect( [ book[ field ], warnings ] ).toEqual( [ value, [] ] );
	} );

	it.each( [
		[ 'ISBN', '0306406153' ],
		[ 'ISBN13', '9,78031E+12' ],
		// Its checksum happens to be right.
		[ 'ISBN13', '9780040000000' ],
		[ 'My Rating', '7' ],
		[ 'My Rating', '3.8' ],
		[ 'My Rating', '#VALUE!' ],
		[ 'Number of Pages', '-3' ],
		[ 'Original Publication Year', 'long ago' ],
		[ 'Date Read', '2021/02/30' ],
		[ 'Date Read', '2021' ],
	] )( 'loses only the bad %s "%s", and says so', ( column, text ) => {
		expect( row( { [ column ]: text } ) ).toEqual( {
			...row( {} ),
			warnings: [ expect.stringContaining( `“${ text }”` ) ],
		} );
	} );

	it( 'keeps a book that has no title', () => {
		expect( row( { Title: ' ' } ) ).toMatchObject( {
			book: { title: 'Untitled (row 2)', author: 'Jane Austen' },
			warnings: [ 'The book has no title.' ],
		} );
	} );
} );

describe( 'a StoryGraph row', () => {
	it( 'has each author once, and translators apart', () => {
		const file = read(
			toCsv( [
				{
					...STORYGRAPH,
					Authors:
						'Karl Marx, Friedrich Engels, Karl Marx, Samuel Moore (Translator)',
					Contributors: 'Helen Macfarlane (Translator)',
					'Dates Read':
						'2024/01/02-2024/02/03, 2022/01/02-2022/01/09',
					'Star Rating': '3.25',
				},
			] )
		);
		expect( file.source ).toBe( 'storygraph' );
		expect( file.rows[ 0 ].book ).toEqual( {
			title: 'Emma',
			author: 'Karl Marx, Friedrich Engels',
			rating: 3.25,
			finished: '2024-02-03',
			earlier_reads: '2022-01-09',
			contributors:
				'Samuel Moore (Translator), Helen Macfarlane (Translator)',
		} );
	} );

	it( 'is read from the columns of 2021', () => {
		const { rows } = read(
			'Title,Author,ISBN,Star Rating\nEmma,Jane Austen,0306406152,4.5'
		);
		expect( rows[ 0 ].book ).toEqual( {
			title: 'Emma',
			author: 'Jane Austen',
			isbn: '9780306406157',
			rating: 4.5,
		} );
	} );
} );

describe( 'day or month first', () => {
	const dated = ( ...dates: string[] ) =>
		goodreads( ...dates.map( ( date ) => ( { 'Date Read': date } ) ) );
	const datesOf = ( ...args: Parameters< typeof read > ) =>
		read( ...args ).rows.map( ( { date } ) => date );

	it( 'is settled by any one date in the file', () => {
		expect( datesOf( dated( '03/04/22', '31/1/22' ) )[ 0 ] ).toBe(
			'2022-04-03'
		);
		expect( datesOf( dated( '03/04/22', '1/31/22' ) )[ 0 ] ).toBe(
			'2022-03-04'
		);
	} );

	it( 'is asked when no date settles it, or when they disagree', () => {
		expect( () => read( dated( '03/04/22' ) ) ).toThrow( DateOrderNeeded );
		const mixed = dated( '31/1/22', '1/30/22', '03/04/22' );
		expect( () => read( mixed ) ).toThrow( 'Row 4 has the date 03/04/22' );
		expect( datesOf( mixed, 'mdy' ) ).toEqual( [
			'2022-01-31',
			'2022-01-30',
			'2022-03-04',
		] );
	} );

	it( 'follows the file against the answer, and says so', () => {
		const { rows, warnings } = read(
			dated( '03/04/22', '31/1/22' ),
			'mdy'
		);
		expect( rows[ 0 ].date ).toBe( '2022-04-03' );
		expect( warnings ).toEqual( [ expect.stringContaining( '31/1/22' ) ] );
	} );

	it( "is settled for Flyleaf's own export too", () => {
		const file =
			'flyleaf_id,post_title,post_date,book_finished\n1,Emma,03/04/2022 09:30,';
		expect( () => read( file ) ).toThrow( DateOrderNeeded );
		expect( datesOf( `${ file }1/31/2022` ) ).toEqual( [
			'2022-03-04 09:30:00',
		] );
	} );
} );

describe( 'a damaged file', () => {
	const header = toLine( Object.keys( GOODREADS ) );
	const values = Object.values( { ...GOODREADS, 'My Review': 'Good.' } );

	it( 'numbers rows as a spreadsheet does', () => {
		const file = `sep=,\nMy books\n\n${ goodreads( { 'My Review': 'a\nb' } ) }\n${ goodreads( {} ) }`;
		expect( read( file ).rows.map( ( { line } ) => line ) ).toEqual( [
			4, 7,
		] );
	} );

	it.each( [
		'Title\nEat, Pray, Love\n',
		'Title;Author (last, first)\nEat, Pray, Love;Gilbert, E.\n',
		'Books, films, plays\n\nTitle;Rating\nEat, Pray, Love;3,5\n',
		'Title|Rating\nEat, Pray, Love|3\n',
		'sep=:\nTitle:Rating\nEat, Pray, Love:3\n',
	] )( 'finds the delimiter of %j', ( file ) => {
		expect( titles( file ) ).toEqual( [ 'Eat, Pray, Love' ] );
	} );

	it.each( [ '"Emma" again', '"Emma', 'Em"ma' ] )(
		'keeps the title %s, whose quotation marks are not escaped',
		( title ) => {
			const file = goodreads(
				{ Title: 'A' },
				{ Title: '@' },
				{ Title: 'B' },
				{ Title: '@' }
			).replaceAll( '@', title );
			expect( titles( file ) ).toEqual( [ 'A', title, 'B', title ] );
			expect( JSON.stringify( read( file ) ) ).not.toContain( NOTE );
		}
	);

	it( "reads Flyleaf's own export with mixed line endings, padding and a sum", () => {
		const { rows } = read(
			'post_title, shelves, post_content, flyleaf_id\r\nA, x, "a,\r\n b", r1\nB, y, b, r2\rTotal,,,\r\n'
		);
		expect( rows ).toMatchObject( [
			{ tags: [ 'x' ], content: 'a,\r\n b', sourceId: 'r1' },
			{ tags: [ 'y' ], content: 'b', sourceId: 'r2' },
		] );
	} );

	it( 'leaves out a row of totals, and says so', () => {
		const file = read( `${ toCsv( [ STORYGRAPH ] ) }Total,,,,,,,,,4,,` );
		expect( file.rows ).toHaveLength( 1 );
		expect( file.warnings ).toEqual( [
			'Row 3 names no book and was left out.',
		] );
	} );

	it.each( [ 1, 2, 3, 4, 6, 10, 15 ] )(
		'drops the private note of a row that lost %d cells',
		( lost ) => {
			const file = read(
				`${ header }\n${ toLine( values.toSpliced( 2, lost ) ) }`
			);
			expect( JSON.stringify( file ) ).not.toContain( NOTE );
			expect( file.rows[ 0 ].warnings ).toContainEqual(
				expect.stringContaining( 'as many cells' )
			);
		}
	);

	it( 'drops a private note that was pushed into the next column', () => {
		const file = read(
			`Title,Private Notes,My Review\nEmma, a novel,${ NOTE },Good.`
		);
		expect( JSON.stringify( file ) ).not.toContain( NOTE );
	} );

	it.each( [ 1, 2, 3, 4 ] )(
		'keeps the review of a row without its last %d cells',
		( lost ) => {
			const { rows } = read(
				`${ header }\n${ toLine( values.slice( 0, -lost ) ) }`
			);
			expect( rows[ 0 ].content ).toContain( 'Good.' );
		}
	);
} );

describe( 'a file that cannot be imported', () => {
	const bytes = ( text: string ) => Buffer.from( text, 'latin1' );

	it.each( [
		[ '.xlsx', bytes( 'PK\x03\x04\x14\0' ) ],
		[ '(.xls)', bytes( '\xd0\xcf\x11\xe0\xa1' ) ],
		[ 'PDF', '%PDF-1.7' ],
		[ '.gz', bytes( '\x1f\x8b\x08' ) ],
		[ 'UTF-32', bytes( '\xff\xfe\0\0T\0\0\0' ) ],
		[ 'not a text file', bytes( '\x89PNG\r\n\x1a\n\0\0\0\rIHDR' ) ],
		[ 'web page', '<!DOCTYPE html><title>Sign in</title>' ],
		[ 'empty', '\ufeff\n' ],
		[ 'which column has', 'Author,My Rating,My Review\nAusten,4,' ],
		[ 'names the columns', 'Emma\nPersuasion' ],
		[ 'no header row', toLine( Object.values( GOODREADS ) ) ],
		[ 'no “Title” column', 'Book Id,Author,My Rating\n7,Austen,4' ],
		[ 'no “post_title” column', 'book_author,flyleaf_id\nAusten,r1' ],
		[ 'no books', 'Title,My Rating\n,\n' ],
		[
			'Row 3 has a quotation mark',
			'Title,My Review,My Rating\nA,,1\nB,"Cut sh',
		],
		[ '50 MB', new Uint8Array( MAX_BYTES + 1 ) ],
		[ '100,000 rows', `Title,My Rating\n${ 'A,1\n'.repeat( 100_001 ) }` ],
	] )( 'gets the message "%s"', ( cause, file ) => {
		expect( () => read( file ) ).toThrow( ImportError );
		expect( () => read( file ) ).toThrow( cause );
	} );
} );
