import { beforeEach, describe, expect, it, jest } from '@jest/globals';
import { fillPosts } from '../../../src/lookup/api';
import type { PostOutcome } from '../../../src/lookup/api';
import { fillReviews } from '../../../src/lookup/admin/batches';
import type { Progress } from '../../../src/shared/batch';

jest.mock( '../../../src/lookup/api', () => ( {
	BATCH_SIZE: 2,
	fillPosts: jest.fn(),
} ) );

const send = jest.mocked( fillPosts );
const IDS = [ 1, 2, 3, 4, 5 ];

const codes = ( outcomes: PostOutcome[] ) =>
	outcomes.map( ( { error } ) => error?.code ?? 'ok' );

function answerWith( errors: Record< number, string > ) {
	send.mockImplementation( async ( ids ) =>
		ids.map( ( id ) => {
			const code = errors[ id ];
			return {
				id,
				filled: [],
				error: code ? { code, message: code } : null,
			};
		} )
	);
}

describe( 'fillReviews', () => {
	beforeEach( () => {
		send.mockReset();
	} );

	it( 'goes on after a row fails, and reports its progress', async () => {
		answerWith( { 2: 'flyleaf_lookup_not_found' } );
		const onProgress = jest.fn< ( progress: Progress ) => void >();
		const outcomes = await fillReviews( IDS, { onProgress } );

		expect( outcomes.map( ( { id } ) => id ) ).toEqual( IDS );
		expect( codes( outcomes ).lastIndexOf( 'ok' ) ).toBe( 4 );
		expect( onProgress.mock.calls.map( ( [ { done } ] ) => done ) ).toEqual(
			[ 0, 2, 4, 5 ]
		);
	} );

	it.each( [ 'flyleaf_lookup_paused', 'flyleaf_lookup_unreachable' ] )(
		'sends no more after %s, and fails the rest with it',
		async ( code ) => {
			answerWith( { 4: code } );
			const outcomes = await fillReviews( IDS, {} );

			expect( codes( outcomes ) ).toEqual( [
				'ok',
				'ok',
				'ok',
				code,
				code,
			] );
			expect( send ).toHaveBeenCalledTimes( 2 );
		}
	);

	it( 'keeps earlier outcomes when the site cannot be reached', async () => {
		answerWith( {} );
		const outcomes = await fillReviews( IDS, {
			onProgress: ( { done } ) =>
				done && send.mockRejectedValue( { message: 'Offline.' } ),
		} );

		expect( outcomes.map( ( { error } ) => error?.message ) ).toEqual( [
			undefined,
			undefined,
			...Array( 3 ).fill( 'Offline.' ),
		] );
		expect( send ).toHaveBeenCalledTimes( 2 );
	} );

	it( 'stops after the batch that is under way', async () => {
		answerWith( {} );
		const controller = new AbortController();
		const running = fillReviews( IDS, { signal: controller.signal } );
		controller.abort();

		expect( codes( await running ) ).toEqual( [ 'ok', 'ok' ] );
	} );
} );
