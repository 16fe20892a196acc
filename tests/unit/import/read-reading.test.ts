/**
 * Statuses, earlier reads, contributors, content warnings and the columns that are left out.
 */
import { describe, expect, it } from '@jest/globals';
import fc from 'fast-check';

import { isUnreadDraft } from '../../../src/import/selection';
import {
	goodreads,
	NOTE,
	read,
	STORYGRAPH,
	toCsv,
	type Cells,
} from './read-files';

const row = ( cells: Cells ) => read( goodreads( cells ) ).rows[ 0 ];
const storygraph = ( cells: Cells ) =>
	read( toCsv( [ { ...STORYGRAPH, ...cells } ] ) ).rows[ 0 ];
const flyleaf = ( cells: Cells ) =>
	read( toCsv( [ { post_title: 'Emma', flyleaf_id: 'r1', ...cells } ] ) )
		.rows[ 0 ];

describe( 'the status', () => {
	it.each( [
		[ 'read', '', '0', undefined, true, false ],
		[ 'currently-reading', '', '0', 'reading', true, true ],
		[ 'Currently Reading', 'dnf', '0', 'reading', true, true ],
		[ '', 'sea, currently-reading', '0', 'reading', true, true ],
		[ 'to-read', '', '0', 'to-read', false, true ],
		[ 'to-read', '', '4', 'to-read', true, true ],
		[ 'paused', '', '0', 'to-read', false, true ],
		[ 'dropped', '', '0', 'did-not-finish', false, false ],
		[ 'stopped-reading', '', '2', 'did-not-finish', true, false ],
		[ 'read', 'sea, dnf', '2', 'did-not-finish', true, false ],
		[ 'to-read', 'abandoned', '0', 'did-not-finish', false, false ],
		[ 'read', 'abandoned-places', '0', undefined, true, false ],
		[ 'wishlist', '', '0', 'to-read', false, true ],
		[ 'favourites', '', '5', undefined, true, false ],
	] )(
		'on the shelves "%s" and "%s", rated %s, is %s',
		( shelf, Bookshelves, rating, ...expected ) => {
			const found = row( {
				'Exclusive Shelf': shelf,
				Bookshelves,
				'My Rating': rating,
			} );
			expect( [
				found.book.status,
				found.selected,
				isUnreadDraft( found ),
			] ).toEqual( expected );
		}
	);

	it( 'of a book being read again keeps its rating, text and last read', () => {
		const { book, content } = row( {
			'Exclusive Shelf': 'currently-reading',
			'Date Read': '2019/04/29',
			'My Rating': '5',
			'My Review': 'Again.',
		} );
		expect( book ).toMatchObject( {
			status: 'reading',
			rating: 5,
			earlier_reads: '2019-04-29',
		} );
		expect( book.finished ).toBeUndefined();
		expect( content ).toContain( 'Again.' );
	} );
} );

describe( 'earlier reads', () => {
	it.each( [
		[
			'read',
			'2024/02/03',
			'2024/01/02-2024/02/03',
			'2024-02-03',
			undefined,
		],
		[
			'read',
			'2024/02/03',
			'2024/02/03, 2019/04/29, 2020-2021/01/03',
			'2024-02-03',
			'2019-04-29,2021-01-03',
		],
		[
			'read',
			'',
			'2020-01-02 – 2020-02-03; 2018-05-06',
			'2020-02-03',
			'2018-05-06',
		],
		[ 'read', '', 'November 2, 2020', '2020-11-02', undefined ],
		[ 'read', '', '13/02/2020', '2020-02-13', undefined ],
		[
			'currently-reading',
			'2020/02/03',
			'2024/01/02-, 2020/02/03',
			undefined,
			'2020-02-03',
		],
		[
			'currently-reading',
			'',
			'2024/01/02, 2020/01/01-2020/02/03',
			undefined,
			'2020-02-03',
		],
	] )(
		'of a book that is %s, with "%s" and "%s"',
		( status, last, dates, ...expected ) => {
			const { book, warnings } = storygraph( {
				'Read Status': status,
				'Last Date Read': last,
				'Dates Read': dates,
			} );
			expect( [
				book.finished,
				book.earlier_reads,
				...warnings,
			] ).toEqual( expected );
		}
	);

	it( 'are never invented', () => {
		expect(
			row( { 'Read Count': '3' } ).book.earlier_reads
		).toBeUndefined();
		const { book, warnings } = storygraph( {
			'Dates Read': '2024/02/03, 2019',
		} );
		expect( book.earlier_reads ).toBeUndefined();
		expect( warnings ).toEqual( [ expect.stringContaining( '“2019”' ) ] );
	} );

	it( 'and the date finished are the ends of all reads, in any order', () => {
		const day = fc
			.integer( { min: 0, max: 20_000 } )
			.map( ( days ) =>
				new Date( days * 864e5 ).toISOString().slice( 0, 10 )
			);
		const reads = fc.array( fc.tuple( fc.option( day ), day ), {
			minLength: 1,
		} );

		fc.assert(
			fc.property(
				reads,
				fc.constantFrom( '/', '-' ),
				( ranges, mark ) => {
					const { book } = storygraph( {
						'Dates Read': ranges
							.map( ( range ) =>
								range
									.flatMap(
										( date ) =>
											date?.replaceAll( '-', mark ) ?? []
									)
									.join( '-' )
							)
							.join( ', ' ),
					} );
					const ends = new Set( ranges.map( ( [ , end ] ) => end ) );
					expect(
						[ book.earlier_reads, book.finished ]
							.filter( Boolean )
							.join()
					).toBe( [ ...ends ].sort().join() );
				}
			),
			{ seed: 15 }
		);
	} );
} );

describe( 'the book', () => {
	it( 'has its authors, narrators and other contributors apart', () => {
		const { book } = storygraph( {
			Authors: 'Ann Lee, Bo Ek (Translator, Narrator), Cy Day (Narrator)',
			Contributors:
				'Ann Lee, Ann Lee   (Narrator), Cy Day (Narrator), Di Fox, Jr., Ed Gil (Editor)',
		} );
		expect( book ).toMatchObject( {
			author: 'Ann Lee',
			narrator: 'Bo Ek, Cy Day, Ann Lee',
			contributors:
				'Bo Ek (Translator, Narrator), Di Fox, Jr., Ed Gil (Editor)',
		} );
	} );

	it.each( [
		[
			'Graphic: War,Death; Moderate: ; Minor: Grief;',
			'',
			'Graphic: War, Death. Minor: Grief.',
		],
		[
			'Minor: Grief;',
			'<div>A dog &amp; a cat.</div><div>Both live!</div>',
			'Minor: Grief. A dog & a cat. Both live!',
		],
		[ 'Graphic: ; Moderate: ; Minor: ;', '', undefined ],
	] )(
		'has the warnings "%s" and "%s" as sentences',
		( levels, description, expected ) => {
			const { book } = storygraph( {
				'Content Warnings': levels,
				'Content Warning Description': description,
			} );
			expect( book.content_warnings ).toBe( expected );
		}
	);

	it.each( [
		[ 'Audio CD', '8', undefined ],
		[ 'Audible Audio', '320', 320 ],
		[ 'Paperback', '8', 8 ],
	] )(
		'as %s with %s pages has the length %s',
		( Binding, pages, length ) => {
			const { book } = row( { Binding, 'Number of Pages': pages } );
			expect( [ book.length, book.duration ] ).toEqual( [
				length,
				undefined,
			] );
		}
	);
} );

describe( 'the columns that are left out', () => {
	it( 'are named, without their cells', () => {
		const file = read(
			`TITLE,My Rating,,Moods,Private Notes,Title\nEmma,4,,dark,${ NOTE },Other`
		);
		expect( file.ignoredColumns ).toEqual( [
			'Moods',
			'Private Notes',
			'Title',
		] );
		expect( JSON.stringify( file ) ).not.toMatch(
			/dark|PRIVATE-NOTE|Other/
		);
	} );

	it( 'include a field that this site does not define', () => {
		expect(
			read(
				'post_title,book_author,book_mood,hand_written\nEmma,Austen,dark,'
			).ignoredColumns
		).toEqual( [ 'book_mood' ] );
	} );
} );

describe( 'Flyleaf’s own export', () => {
	it( 'keeps its post status, and survives a spreadsheet', () => {
		const found = flyleaf( {
			book_status: 'To Read',
			book_earlier_reads: '29/04/2019',
			book_duration: '1,970',
			hand_written: 'TRUE',
		} );
		expect( found ).toMatchObject( {
			book: {
				status: 'to-read',
				earlier_reads: '2019-04-29',
				duration: 1970,
			},
			post: { isHandWritten: true },
			warnings: [],
		} );
		expect( isUnreadDraft( found ) ).toBe( false );
	} );

	it( 'has a cover as a URL, and never as a number', () => {
		const url = 'https://example.org/emma.jpg';
		expect( flyleaf( { book_cover_id: url } ).book.cover_id ).toBe( url );
		const { book, warnings } = flyleaf( { book_cover_id: '12' } );
		expect( book.cover_id ).toBeUndefined();
		expect( warnings ).toEqual( [ expect.stringContaining( '“12”' ) ] );
	} );

	it( 'takes the status from a shelf only if it is from 1.0', () => {
		expect( flyleaf( { shelves: 'sea\ndnf' } ).book.status ).toBe(
			'did-not-finish'
		);
		expect(
			flyleaf( { shelves: 'dnf', book_status: '' } ).book.status
		).toBeUndefined();
	} );
} );
