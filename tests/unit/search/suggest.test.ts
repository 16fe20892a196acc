import { beforeAll, describe, expect, it } from '@jest/globals';
import fc from 'fast-check';
import { splitAuthors } from '../../../src/book/model/authors';
import { Library } from '../../../src/search/suggest/engine/library';
import { foldedWords } from '../../../src/search/suggest/engine/terms';
import { splitAtMatch } from '../../../src/search/suggest/lazy/options';
import fixture from '../../fixtures/search-queries.json';

type Book = Partial< ( typeof fixture.books )[ number ] >;

function listNames( lists: string[][] ) {
	const names = [ ...new Set( lists.flat() ) ];
	const books = lists.map( ( own ) =>
		own.map( ( n ) => names.indexOf( n ) )
	);
	return { names, books, slugs: {}, url: [ '/', '/' ] };
}

const open = ( books: Book[] ) =>
	Library.open( {
		ids: books.map( () => 1 ),
		titles: books.map( ( { title } ) => title! ),
		ratings: books.map( () => 0 ),
		positions: books.map( ( book ) => book.series_position ?? '' ),
		author: listNames(
			books.map( ( book ) => splitAuthors( book.author ?? '' ) )
		),
		series: listNames(
			books.map( ( { series } ) => ( series ? [ series ] : [] ) )
		),
		ratingLabels: {},
		vocabulary: fixture.vocabulary,
		hasHidden: false,
	} );

const titles = ( library: Library, text: string ) =>
	library.suggest( text ).books.map( ( { title } ) => title );

const oddText = fc.string( {
	unit: fc.constantFrom(
		...'éxZ’-. 7,森й+%\\"🐉ßـカ$&<#',
		'the ',
		'constructor'
	),
	maxLength: 8,
} );

describe( 'suggestions', () => {
	let library: Library;
	beforeAll( async () => {
		library = await open( fixture.books );
	} );

	it.each( fixture.queries )( 'agree with the server on $text', ( query ) => {
		const found = library.suggest( query.text );

		expect( {
			text: query.text,
			books: found.books.map( ( { title } ) => title ),
			correction: found.correction,
			isPartial: found.isPartial,
			names: found.names.map( ( { name } ) => name ),
		} ).toEqual( {
			correction: null,
			isPartial: false,
			names: [],
			...query,
		} );
	} );

	it( 'are five books at most, the newest of equals first', () => {
		expect( titles( library, 'moor' ) ).toEqual(
			fixture.books
				.filter( ( { author } ) => author === 'Ann Moor' )
				.map( ( { title } ) => title )
				.slice( 0, 5 )
		);
	} );

	it( 'refuse what the server finds too long', () => {
		expect( titles( library, 'emma '.repeat( 12 ) ) ).toEqual( [ 'Emma' ] );
		expect( titles( library, 'emma '.repeat( 13 ) ) ).toEqual( [] );
		expect( library.suggest( 'emma '.repeat( 13 ) ).isTooLong ).toBe(
			true
		);
	} );

	it( 'find any title first', () =>
		fc.assert(
			fc.asyncProperty( oddText, async ( text ) => {
				const title = `${ text } n1`.trim();
				const among = await open( [
					{ title: `${ title } more` },
					{ title },
				] );
				expect( titles( among, title )[ 0 ] ).toBe( title );
			} ),
			{ seed: 14 }
		) );

	it( 'mark words without changing the text', () => {
		expect(
			splitAtMatch( 'The Winnie-the-Pooh’s Théory', [ 'the', 'pooh' ] )
		).toEqual( {
			before: 'The Winnie-',
			match: 'the-Pooh’s',
			after: ' Théory',
		} );

		fc.assert(
			fc.property( oddText, oddText, ( title, typed ) => {
				const { before, match, after } = splitAtMatch(
					title,
					foldedWords( typed )
				);
				expect( before + match + after ).toBe( title );
			} ),
			{ seed: 14 }
		);
	} );
} );
