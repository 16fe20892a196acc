import { describe, expect, it } from '@jest/globals';
import fc from 'fast-check';

import { looksLikeGenre } from '../../../src/library/admin/shelves/genres';
import {
	findProblem,
	propose,
	readableName,
	toChanges,
} from '../../../src/library/admin/shelves/proposals';

const terms = ( ...names: string[] ) =>
	names.map( ( name, index ) => ( { id: index + 1, name, count: 1 } ) );

describe( 'a shelf', () => {
	it.each( [
		'fantasy',
		'History',
		'sci-fi',
		'science-fiction',
		'biographies',
		'classics',
		'epic-fantasy',
		'personal-development',
		'graphic-novels',
		'young_adult',
		'non-fiction',
		'19th-century-literature',
	] )( '%s is a genre', ( name ) => {
		expect( looksLikeGenre( name ) ).toBe( true );
	} );

	it.each( [
		'to-read',
		'read-again',
		'did-not-finish',
		'not-at-library',
		'childhood-favorite',
		'favourite-poetry',
		'fantasy-to-read',
		'2023-fiction',
		'owned',
		's',
		'',
	] )( '%s is not', ( name ) => {
		expect( looksLikeGenre( name ) ).toBe( false );
	} );
} );

describe( 'a readable name', () => {
	it.each( [
		[ 'science-fiction', 'Science fiction' ],
		[ 'self-help', 'Self-help' ],
		[ 'ya_fantasy', 'YA fantasy' ],
		[ 'read-2019-2020', 'Read 2019-2020' ],
		[ 'épopées', 'Épopées' ],
		[ 'iPad reads', 'iPad reads' ],
		[ '--', '--' ],
	] )( 'of %s is %s', ( slug, name ) => {
		expect( readableName( slug ) ).toBe( name );
	} );

	it( 'keeps every letter, and needs no second pass', () => {
		const letters = ( text: string ) =>
			text.replace( /[ _-]/g, '' ).toUpperCase();
		const piece = fc.constantFrom(
			'-',
			'_',
			' ',
			'ya',
			'sci',
			'é',
			'詩',
			'19',
			'<b>',
			'&',
			'Sea'
		);

		fc.assert(
			fc.property( fc.array( piece, { minLength: 1 } ), ( pieces ) => {
				const name = readableName( pieces.join( '' ) );
				expect( name ).not.toBe( '' );
				expect( letters( name ) ).toBe( letters( pieces.join( '' ) ) );
				expect( readableName( name ) ).toBe( name );
			} ),
			{ seed: 1871 }
		);
	} );
} );

describe( 'the proposals', () => {
	const all = {
		category: terms( 'Sea Stories' ),
		post_tag: terms(
			'read-again',
			'Owned',
			'non-fiction',
			'nonfiction',
			'sea-stories'
		),
	};

	it( 'join spellings, use the site’s genres, and leave out what stays', () => {
		expect( toChanges( propose( all, true ) ) ).toMatchObject( [
			{ id: 3, name: 'Non-fiction', isGenre: true },
			{ id: 4, name: 'Non-fiction', isGenre: true },
			{ id: 5, name: 'Sea Stories', isGenre: true },
			{ id: 1, name: 'Read again', isGenre: false },
		] );
	} );

	it( 'make no new genre for a user who may not', () => {
		expect(
			propose( all, false ).filter( ( { isGenre } ) => isGenre )
		).toMatchObject( [ { name: 'Sea Stories' } ] );
	} );

	it( 'refuse an empty name, and names that would join shelves by accident', () => {
		const problem = ( ...names: string[] ) =>
			findProblem(
				terms( 'a', 'b' ).map( ( shelf, index ) => ( {
					id: shelf.id,
					name: names[ index ],
					isGenre: false,
					shelf,
				} ) )
			);

		expect( problem( 'B', 'B' ) ).toBeUndefined();
		expect( problem( 'A', ' ' ) ).toBe( 'Give “b” a name.' );
		expect( problem( 'B', 'C' ) ).toContain( '“b”' );
		expect( problem( 'b', 'a' ) ).toContain( '“a”' );
	} );
} );
