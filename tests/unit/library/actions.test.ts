import { beforeEach, describe, expect, it, jest } from '@jest/globals';
import apiFetch from '@wordpress/api-fetch';
import { addAction } from '@wordpress/hooks';

import { defineAction } from '../../../src/library/actions/define';
import {
	publishReviews,
	setRating,
} from '../../../src/library/actions/reviews';
import type { Review } from '../../../src/library/review';

// The stores belong to the page; the browser tests use the real ones.
const mockStores = {
	receiveEntityRecords: jest.fn(),
	createSuccessNotice: jest.fn(),
	createErrorNotice: jest.fn(),
	removeNotice: jest.fn(),
};
jest.mock( '@wordpress/data', () => ( { dispatch: () => mockStores } ) );
jest.mock( '@wordpress/core-data', () => ( {} ) );
jest.mock( '@wordpress/notices', () => ( {} ) );

let events: string[];
let batches: number[];

for ( const event of [
	'action.start',
	'action.error',
	'action.complete',
	'review.updated',
] ) {
	addAction( `flyleaf.${ event }`, 'test', () => events.push( event ) );
}

function review( id: number, changes: Partial< Review > = {} ) {
	return {
		id,
		title: { raw: `Book &amp; ${ id }` },
		status: 'draft',
		flyleaf_can: { edit: true, publish: true, trash: true },
		...changes,
	} as Review;
}

// Every request succeeds, except those of one batch.
function serve( lostBatch?: number ) {
	apiFetch.setFetchHandler( async ( { data: { requests } } ) => {
		if ( batches.push( requests.length ) === lostBatch ) {
			throw { message: 'Offline.' };
		}
		return { responses: requests.map( () => ( { status: 200 } ) ) };
	} );
}

beforeEach( () => {
	events = [];
	batches = [];
	jest.clearAllMocks();
} );

describe( 'an action', () => {
	it( 'refreshes, shows a notice and fires its events in order', async () => {
		serve();
		await setRating( { reviews: [ review( 1 ) ], rating: 4 } );

		expect( events ).toEqual( [
			'action.start',
			'review.updated',
			'action.complete',
		] );
		expect( mockStores.receiveEntityRecords ).toHaveBeenCalledTimes( 1 );
		expect( mockStores.createSuccessNotice.mock.calls[ 0 ][ 0 ] ).toBe(
			'Rating of 1 review saved.'
		);
	} );

	it( 'sends nothing that the user may not do', async () => {
		serve();
		const can = { edit: true, publish: false, trash: true };
		const outcome = await publishReviews( {
			reviews: [ review( 1, { flyleaf_can: can } ) ],
		} );

		expect( outcome.ok ).toBe( false );
		expect( batches ).toEqual( [] );
		expect( events ).toEqual( [ 'action.start', 'action.error' ] );
	} );

	it( 'names the rows of a lost batch, and keeps the others', async () => {
		serve( 2 );
		const reviews = Array.from( { length: 27 }, ( _, i ) => review( i ) );
		await publishReviews( { reviews } );

		expect( batches ).toEqual( [ 25, 2 ] );
		expect( mockStores.createSuccessNotice.mock.calls[ 0 ][ 0 ] ).toBe(
			'25 reviews published.'
		);
		expect( mockStores.createErrorNotice.mock.calls[ 0 ][ 0 ] ).toBe(
			'2 reviews could not be changed.\n“Book & 25”: Offline.\n“Book & 26”: Offline.'
		);
		expect( events.slice( -2 ) ).toEqual( [
			'action.error',
			'action.complete',
		] );
	} );

	it.each( [
		[
			'a fatal error',
			{
				code: 'internal_server_error',
				message:
					'<p>There has been a critical error on this website.</p><p><a href="https://example.org/">Learn more</a></p>',
			},
			/^Your site ran into a critical error\. [^<]+$/,
		],
		[
			'wp_die()',
			{
				code: 'wp_die',
				message:
					'<style>p { color: red }</style><h1>Blocked</h1>\n<p>It&#8217;s <b>Q&amp;A</b>: 1 < 2&hellip; &#x41;&#99999999;</p>',
			},
			/^Blocked It’s Q&A: 1 < 2… A&#99999999;$/,
		],
		[
			'a page that is not JSON',
			{ code: 'invalid_json', message: 'Not a valid JSON response.' },
			/^Your site’s answer could not be read/,
		],
		[
			'a page inside JSON',
			{ message: '<!DOCTYPE html><title>502</title>' },
			/^Your site’s answer could not be read/,
		],
		[ 'markup alone', { message: '<br>' }, /^Something went wrong/ ],
		[ 'a flood', { message: 'x'.repeat( 5000 ) }, /^x{400}…$/ ],
		[ 'nothing', null, /^Something went wrong/ ],
		[ 'a user’s text', new Error( 'No <b> here' ), /^No <b> here$/ ],
		[
			'Flyleaf’s own error',
			{ code: 'flyleaf_x', message: 'No <b> here' },
			/^No <b> here$/,
		],
	] )( 'gives a plain message for %s', async ( _, error, message ) => {
		const action = defineAction( {
			name: 'fail',
			run: () => Promise.reject( error ),
		} );

		expect( await action( {} ) ).toEqual( {
			ok: false,
			message: expect.stringMatching( message ),
		} );
	} );

	it( 'says what the server made of each review, not what was asked', async () => {
		apiFetch.setFetchHandler( async () => ( {
			responses: [ 'publish', 'future', 'pending' ].map( ( status ) => ( {
				status: 200,
				body: { status },
			} ) ),
		} ) );
		await publishReviews( {
			reviews: [ 1, 2, 3 ].map( ( id ) => review( id ) ),
		} );

		expect( mockStores.createSuccessNotice.mock.calls[ 0 ][ 0 ] ).toBe(
			'1 review published. 1 review scheduled.'
		);
		expect( mockStores.createErrorNotice.mock.calls[ 0 ][ 0 ] ).toContain(
			'“Book & 3”: Your site kept it unpublished.'
		);
	} );

	it( 'says once that the login has ended', async () => {
		// WordPress 6.8 rejects with the response to its request for a new nonce.
		apiFetch.setFetchHandler( () =>
			Promise.reject( {
				url: '/wp-admin/admin-ajax.php?action=rest-nonce',
			} )
		);
		await publishReviews( { reviews: [ review( 1 ), review( 2 ) ] } );

		expect( mockStores.createErrorNotice.mock.calls[ 0 ][ 0 ] ).toMatch(
			/^2 reviews could not be changed.\nYou have been logged out[^\n]+$/
		);
	} );

	it( 'does not complete when every row fails', async () => {
		serve( 1 );
		await publishReviews( { reviews: [ review( 1 ) ] } );

		expect( events ).toEqual( [ 'action.start', 'action.error' ] );
		expect( mockStores.createSuccessNotice ).not.toHaveBeenCalled();
	} );
} );
