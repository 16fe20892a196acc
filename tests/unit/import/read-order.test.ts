import { describe, expect, it } from '@jest/globals';
import fc from 'fast-check';
import { openSheet, readSheet } from '../../../src/import/read';
import { assignRole } from '../../../src/import/read/columns/mapping';
import { ratingScaleOf } from '../../../src/import/read/columns/sheet';
import type { Role } from '../../../src/import/read/formats/format';
import { DEFAULT_FIELDS } from '../../../tools/import/fields';
import './read-files';

const sheet = openSheet(
	Buffer.from(
		[
			'Volume read,Written by,Points,Before,After,Old code,New code',
			'Kelp,Ann Lee,3,Early.,Late.,9780306406157,9781861972712',
			'Foam,Bo Ek,8,,,,',
			'Brine,Ann Lee,5,,,,',
			'Total,,16,,,,',
		].join( '\n' )
	)
);

const ROLES: Role[] = [ 'title', 'author', 'rating', 'review', 'review', 'isbn', 'isbn' ]; // prettier-ignore

const assign = ( order: number[], first = sheet.mapping ) =>
	order.reduce(
		( mapping, at ) => assignRole( mapping, at, ROLES[ at ], first ),
		first
	);

describe( 'the order in which columns are assigned', () => {
	it( 'changes no row', () => {
		const all = [ ...ROLES.keys() ];
		const rowsFor = ( order: number[] ) =>
			readSheet( sheet, {
				fields: DEFAULT_FIELDS,
				mapping: assign( order ),
			} ).rows;
		expect( rowsFor( all ).map( ( { book } ) => book.rating ) ).toEqual( [
			1.5, 4, 2.5,
		] );

		fc.assert(
			fc.property(
				fc.shuffledSubarray( all, { minLength: all.length } ),
				( order ) =>
					void expect( rowsFor( order ) ).toEqual( rowsFor( all ) )
			),
			{ seed: 1, numRuns: 30 }
		);
	} );

	it( 'guesses the rating scale before any column has the titles', () => {
		const books = { ...sheet, rows: sheet.rows.slice( 0, 3 ) };

		expect( ratingScaleOf( books, assign( [ 2 ], [] ) ) ).toBe( 10 );
	} );
} );
