import { afterEach, beforeEach, expect, it, jest } from '@jest/globals';
import apiFetch from '@wordpress/api-fetch';

import { fillLibrary, MAX_NAMES } from '../../../src/lookup/admin/batches';
import type { RunInput } from '../../../src/lookup/admin/batches';

const ids = ( count: number, first = 1 ) =>
	Array.from( { length: count }, ( _, index ) => first + index );
const paused = ( retryAfter: number ) => ( {
	message: 'Paused.',
	data: { status: 503, retryAfter },
} );

let sent: { ids: number[]; second: number }[];

// The site fills every review, unless `fail` returns an error.
async function runWith(
	input: Partial< RunInput >,
	fail: ( batch: number[] ) => unknown = () => null
) {
	apiFetch.setFetchHandler( async ( { path, data } ) => {
		const batch: number[] = data.ids ?? [
			Number( path?.match( /(\d+)\/name/ )?.[ 1 ] ),
		];
		sent.push( { ids: batch, second: Date.now() / 1000 } );
		const error = fail( batch );
		if ( error ) {
			throw error;
		}
		return batch.map( ( id ) => ( { id, filled: [ 'year' ] } ) );
	} );

	const result = fillLibrary( { isbn: [], name: [], ...input } );
	await jest.runAllTimersAsync();
	return result;
}

beforeEach( () => {
	sent = [];
	jest.useFakeTimers( { now: 0 } );
} );
afterEach( () => void jest.useRealTimers() );

it( 'sends 1,000 ISBNs in 25 batches, then each name, with progress', async () => {
	const onProgress = jest.fn();
	const result = await runWith( {
		isbn: ids( 1000 ),
		name: [ 2001, 2002 ],
		onProgress,
	} );

	expect( sent.map( ( request ) => request.ids.length ) ).toEqual( [
		...Array( 25 ).fill( 40 ),
		1,
		1,
	] );
	expect( result.reviews.map( ( { id } ) => id ) ).toEqual( [
		...ids( 1000 ),
		2001,
		2002,
	] );
	expect( result ).toMatchObject( { isFinished: true, error: null } );
	expect( onProgress ).toHaveBeenNthCalledWith( 2, {
		done: 40,
		total: 1002,
	} );
} );

it( 'keeps the searches by name in bounds', async () => {
	await runWith( { name: ids( MAX_NAMES + 1 ) } );

	expect( sent ).toHaveLength( MAX_NAMES );
} );

it( 'waits out a pause, and then loses nothing', async () => {
	const onProgress = jest.fn();
	const result = await runWith(
		{ name: [ 1, 2 ], onProgress },
		() => sent.length === 1 && paused( 60 )
	);

	expect( sent ).toEqual( [
		{ ids: [ 1 ], second: 0 },
		{ ids: [ 2 ], second: 60 },
		{ ids: [ 1 ], second: 60 },
	] );
	expect( onProgress ).toHaveBeenCalledWith( {
		done: 0,
		total: 2,
		isWaiting: true,
		pause: 59,
	} );
	expect( result ).toMatchObject( { isFinished: true, error: null } );
} );

it( 'stops during a pause, and keeps what it has', async () => {
	const controller = new AbortController();
	setTimeout( () => controller.abort(), 5000 );
	const result = await runWith(
		{ name: [ 1, 2, 3 ], signal: controller.signal },
		( [ id ] ) => id === 2 && paused( 60 )
	);

	expect( result ).toEqual( {
		reviews: [ { id: 1, filled: [ 'year' ] } ],
		isFinished: false,
		error: null,
	} );
	expect( sent ).toHaveLength( 2 );
	expect( Date.now() ).toBeLessThan( 6000 );
} );
