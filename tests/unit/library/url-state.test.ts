import { describe, expect, it } from '@jest/globals';
import type { Filter, View } from '@wordpress/dataviews/wp';
import fc from 'fast-check';

import type { BookField } from '../../../src/book/model/field';
import { toQuery } from '../../../src/library/admin/list/query';
import { BUILT_IN_VIEWS as VIEWS } from '../../../src/library/admin/views/built-in';
import {
	fromParams,
	toParams,
	type ListState,
} from '../../../src/library/admin/views/url-state';

const FIELDS = [ 'rating', 'status', 'pages' ].map(
	( name ) => ( { name, type: name } ) as BookField
);

const text = fc.string( { unit: 'grapheme' } );
const filter = (
	field: string,
	operator: string,
	value: fc.Arbitrary< unknown >
) =>
	fc
		.option( value, { nil: undefined } )
		.map( ( chosen ) => ( { field, operator, value: chosen } ) as Filter );

const states: fc.Arbitrary< ListState > = fc.record( {
	viewId: fc.constantFrom( ...VIEWS.map( ( { id } ) => id ) ),
	page: fc.integer( { min: 1, max: 9999 } ),
	criteria: fc.record( {
		search: text,
		filters: fc.array(
			fc.oneof(
				filter( 'author', 'contains', text ),
				filter( 'rating', 'is', fc.constantFrom( 1, 5, 'none' ) ),
				filter( 'finished', 'afterInc', fc.constant( '2021-05-17' ) ),
				filter(
					'pages',
					'between',
					fc.tuple( fc.nat(), fc.option( fc.nat() ) )
				),
				filter(
					'status',
					'isAny',
					fc.subarray( [ 'read', 'reading' ] )
				),
				filter( 'post.post_tag', 'isNone', fc.array( fc.nat() ) )
			),
			{ maxLength: 3 }
		),
		sort: fc.record( {
			field: fc.constantFrom( 'post.date', 'post.title', 'rating' ),
			direction: fc.constantFrom( 'asc', 'desc' ),
		} ),
	} ),
} );

function queryString( params: Record< string, string | null > ): string {
	const present = Object.entries( params ).filter(
		( [ , value ] ) => value !== null
	);
	return String( new URLSearchParams( present as string[][] ) );
}

function open( query: string ): ListState {
	const params = new URLSearchParams( query );
	return fromParams( ( name ) => params.get( name ), VIEWS );
}

describe( 'the Library’s URL', () => {
	it( 'gives back any state', () => {
		fc.assert(
			fc.property( states, ( state ) => {
				expect(
					open( queryString( toParams( state, VIEWS ) ) )
				).toEqual( state );
			} ),
			{ seed: 1 }
		);
	} );

	it( 'names only the view while nothing differs from it', () => {
		const urls = VIEWS.map( ( { id, criteria } ) =>
			queryString( toParams( { viewId: id, criteria, page: 1 }, VIEWS ) )
		);

		expect( urls ).toEqual( [
			'',
			...VIEWS.slice( 1 ).map( ( { id } ) => `view=${ id }` ),
		] );
	} );

	it( 'makes a list that can be asked for out of any text', () => {
		const nearFilters = fc.array(
			fc.record( {
				field: fc.constantFrom(
					'post.status',
					'post.category',
					'status',
					'pages',
					7
				),
				operator: fc.constantFrom( 'is', 'isAny', 'between', 'other' ),
				value: fc.jsonValue( { maxDepth: 1 } ),
			} ),
			{ maxLength: 1 }
		);
		const params = fc.record( {
			view: fc.option( text ),
			filters: fc.oneof(
				text,
				fc.json(),
				nearFilters.map( ( list ) => JSON.stringify( list ) )
			),
			order: fc.option( text ),
			paged: fc.oneof( text, fc.double().map( String ) ),
		} );

		fc.assert(
			fc.property( params, ( given ) => {
				const { criteria, page } = open( queryString( given ) );
				const query = toQuery( { ...criteria, page } as View, FIELDS );

				expect( String( query.offset ) ).toMatch( /^\d+$/ );
				expect( query.order ).toMatch( /^(asc|desc)$/ );
			} ),
			{ seed: 2, numRuns: 500 }
		);
	} );
} );
