import {
	afterEach,
	beforeEach,
	describe,
	expect,
	it,
	jest,
} from '@jest/globals';

import { cursorTask, listTask, runBatch } from '../../../src/shared/batch';
import type { Progress, Step, Task } from '../../../src/shared/batch';

const BUSY = { count: 0, remaining: 1 };
const OFFLINE = { message: 'Offline.' };
const REFUSED = { message: 'No.', data: { status: 403 } };
const paused = ( retryAfter: number ) => ( {
	message: 'Paused.',
	data: { status: 503, retryAfter },
} );

/** Each request, as its task's name and the second at which it went. */
let sent: string[];
let progress: Progress[];
let failures: string[];

// A task whose requests get these answers or errors in turn, and then the last for ever.
function task( name: string, ...answers: ( object | undefined )[] ): Task {
	return {
		total: 1,
		async send() {
			sent.push( `${ name }@${ Date.now() / 1000 }` );
			const answer = answers.length > 1 ? answers.shift() : answers[ 0 ];
			if ( answer && ! ( 'count' in answer ) ) {
				throw answer;
			}
			return answer as Step | undefined;
		},
		onFailure: ( message ) => failures.push( `${ name }: ${ message }` ),
	};
}

function repeatable( ...args: Parameters< typeof task > ): Task {
	return { ...task( ...args ), isRepeatable: true };
}

async function run( tasks: Task[], signal?: AbortSignal ) {
	const onProgress = ( latest: Progress ) => progress.push( latest );
	const result = runBatch( tasks, { signal, onProgress } );
	await jest.runAllTimersAsync();
	return result;
}

const counts = () =>
	progress.map( ( { done, total } ) => `${ done }/${ total }` );

beforeEach( () => {
	sent = [];
	progress = [];
	failures = [];
	jest.useFakeTimers( { now: 0 } );
} );
afterEach( () => void jest.useRealTimers() );

describe( 'progress', () => {
	it( 'follows a list that the site takes part of at a time, after an earlier batch', async () => {
		const offered: string[] = [];
		const send = async ( rest: string[] ) => {
			offered.push( rest.join( '' ) );
			return Math.min( 2, rest.length );
		};
		const result = await run( [
			listTask( [ ...'abcde' ], send, 8 ),
			task( 'b' ),
		] );

		expect( result ).toEqual( { isFinished: true, error: null } );
		expect( offered ).toEqual( [ 'abcde', 'cde', 'e' ] );
		expect( counts() ).toEqual( [ '3/9', '5/9', '7/9', '8/9', '9/9' ] );
	} );

	it( 'learns the total from a cursor', async () => {
		const send = jest.fn( async ( after: number ) =>
			after
				? { count: 2, remaining: 0, next: null }
				: { count: 3, remaining: 2, next: 40 }
		);
		await run( [ cursorTask( 0, send ) ] );

		expect( send.mock.calls.flat() ).toEqual( [ 0, 40 ] );
		expect( counts() ).toEqual( [ '0/0', '3/5', '5/5' ] );
	} );

	it( 'needs no request for an empty list', async () => {
		const send = jest.fn( async () => 0 );

		expect( await run( [ listTask( [], send ) ] ) ).toMatchObject( {
			isFinished: true,
		} );
		expect( send ).not.toHaveBeenCalled();
	} );

	it.each( [ 5, 6, undefined ] )(
		'ends a task that leaves 5 and then %s',
		async ( remaining ) => {
			const stuck = task(
				'a',
				{ count: 1, remaining: 5 },
				{ count: 1, remaining }
			);
			const { error } = await run( [ stuck ] );

			expect( sent ).toHaveLength( 2 );
			expect( error ).toContain( 'gets no further' );
		}
	);
} );

describe( 'a busy site', () => {
	it.each( [
		BUSY,
		{ code: 'flyleaf_shelves_busy', data: { status: 409 } },
	] )( 'is asked again after %j', async ( answer ) => {
		const result = await run( [
			task( 'a', answer, answer, undefined ),
			task( 'b' ),
		] );

		expect( sent ).toEqual( [ 'a@0', 'a@1', 'a@2', 'b@2' ] );
		expect( progress[ 1 ] ).toEqual( {
			done: 0,
			total: 2,
			isWaiting: true,
		} );
		expect( result ).toEqual( { isFinished: true, error: null } );
	} );

	it( 'ends the batch after ten minutes', async () => {
		const { error } = await run( [ repeatable( 'a', BUSY ), task( 'b' ) ] );

		expect( sent.at( -1 ) ).toBe( 'a@600' );
		expect( error ).toContain( 'still busy' );
	} );
} );

describe( 'an error', () => {
	it.each( [
		[ 'a task that may have been done', task( 'a', OFFLINE ), 'Offline.' ],
		[ 'a refusal', repeatable( 'a', REFUSED ), 'No.' ],
	] )( 'is final for %s, and the next goes on', async ( _, first, error ) => {
		const result = await run( [ first, task( 'b' ) ] );

		expect( sent ).toEqual( [ 'a@0', 'b@0' ] );
		expect( failures ).toEqual( [ `a: ${ error }` ] );
		expect( result ).toEqual( { isFinished: false, error } );
	} );

	it.each( [ undefined, 429, 502 ] )(
		'with the status %s gives a repeatable task three tries, behind the others',
		async ( status ) => {
			const failing = repeatable( 'a', { ...OFFLINE, data: { status } } );
			const result = await run( [ failing, task( 'b' ) ] );

			expect( sent ).toEqual( [ 'a@0', 'b@3', 'a@3', 'a@6' ] );
			expect( failures ).toEqual( [ 'a: Offline.' ] );
			expect( result ).toEqual( {
				isFinished: false,
				error: 'Offline.',
			} );
		}
	);

	it( 'is forgotten once its task gets further', async () => {
		const answers = [ 2, 1, 0 ].flatMap( ( remaining ) => [
			OFFLINE,
			OFFLINE,
			{ count: 1, remaining },
		] );

		expect( await run( [ repeatable( 'a', ...answers ) ] ) ).toEqual( {
			isFinished: true,
			error: null,
		} );
	} );

	it( 'may name the pause, which is counted down', async () => {
		await run( [ repeatable( 'a', paused( 60 ), undefined ) ] );

		expect( sent ).toEqual( [ 'a@0', 'a@60' ] );
		expect( progress ).toContainEqual( {
			done: 0,
			total: 1,
			isWaiting: true,
			pause: 59,
		} );
	} );

	it.each( [
		[ 'it is the fifth in a row', OFFLINE, 5, 'Offline.' ],
		[ 'it is the fifth refusal in a row', REFUSED, 5, 'No.' ],
		[ 'its pause is too long', paused( 601 ), 1, 'Paused.' ],
		[
			'the login has ended',
			{ code: 'rest_cookie_invalid_nonce' },
			1,
			'logged out',
		],
	] )( 'ends the batch if %s', async ( _, error, requests, message ) => {
		const result = await run(
			[ ...'abcdefgh' ].map( ( name ) => repeatable( name, error ) )
		);

		expect( sent ).toHaveLength( requests );
		expect( result ).toEqual( {
			isFinished: false,
			error: expect.stringContaining( message ),
		} );
	} );
} );

describe( 'Stop', () => {
	it( 'lets the current request finish', async () => {
		const controller = new AbortController();
		const running = run( [ task( 'a' ), task( 'b' ) ], controller.signal );
		controller.abort();

		expect( await running ).toEqual( { isFinished: false, error: null } );
		expect( sent ).toEqual( [ 'a@0' ] );
		expect( counts() ).toEqual( [ '0/2', '1/2' ] );
	} );

	it.each( [ BUSY, paused( 60 ) ] )(
		'ends the wait after %j',
		async ( answer ) => {
			const controller = new AbortController();
			setTimeout( () => controller.abort(), 400 );
			const result = await run(
				[ repeatable( 'a', answer ) ],
				controller.signal
			);

			expect( result ).toEqual( { isFinished: false, error: null } );
			expect( sent ).toEqual( [ 'a@0' ] );
			expect( Date.now() ).toBe( 500 );
		}
	);
} );
