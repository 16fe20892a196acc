/**
 * Works through the library, a request at a time. The server records each finished review, so stopping loses nothing.
 */
import { errorMessage } from '../../../shared/error-message';
import { lookUpIsbns, lookUpName, RUN_BATCH_SIZE } from '../../api';
import type { Filled } from '../../api';

/** Open Library asks that searches for single books be kept in bounds. */
export const MAX_NAMES = 500;

const MAX_TRIES = 3;
const MAX_FAILURES_IN_A_ROW = 5;
const MAX_PAUSE_SECONDS = 600;

/** For an error that names no pause. */
const RETRY_SECONDS = 3;

export interface Progress {
	done: number;
	total: number;
	/** While it waits after an error, the seconds left. */
	pause?: number;
}

export interface RunInput {
	/** The reviews to look up by ISBN. */
	isbn: number[];
	/** The reviews to search for by title and author. */
	name: number[];
	/** Without this, the site skips any that is private or has a password. */
	includePrivate?: boolean;
	/** Stops after the current request. */
	signal?: AbortSignal;
	onProgress?: ( progress: Progress ) => void;
}

export interface RunResult {
	reviews: Filled[];
	/** Whether every review was looked up. */
	isFinished: boolean;
	/** Why some were not, unless the owner stopped the run. */
	error: string | null;
}

export async function run( input: RunInput ): Promise< RunResult > {
	const { signal, onProgress } = input;
	const tasks = toTasks( input );
	const total = tasks.reduce( ( sum, { size } ) => sum + size, 0 );
	const reviews: Filled[] = [];
	let done = 0;
	let failures = 0;
	let lastError: string | null = null;

	// Goes by the clock, because a background tab's timers may fire only once a minute.
	async function wait( seconds: number ) {
		const end = Date.now() + seconds * 1000;
		while ( Date.now() < end && ! signal?.aborted ) {
			const pause = Math.ceil( ( end - Date.now() ) / 1000 );
			onProgress?.( { done, total, pause } );
			await new Promise( ( resolve ) => setTimeout( resolve, 250 ) );
		}
	}

	onProgress?.( { done, total } );
	// The loop also visits the tasks that are added during it.
	for ( const task of tasks ) {
		if ( signal?.aborted ) {
			break;
		}
		try {
			reviews.push( ...( await task.send() ) );
			done += task.size;
			failures = 0;
		} catch ( error ) {
			const { retryAfter = 0, status = 500 } =
				( error as { data?: Record< string, number > } )?.data ?? {};
			lastError = errorMessage( error );

			if (
				++failures >= MAX_FAILURES_IN_A_ROW ||
				retryAfter > MAX_PAUSE_SECONDS
			) {
				break;
			}
			// The site's own refusal would only be repeated.
			if ( status < 500 && status !== 429 ) {
				continue;
			}
			// It goes to the back, so that one bad record does not hold up the rest.
			if ( task.tries < MAX_TRIES ) {
				tasks.push( { ...task, tries: task.tries + 1 } );
			}
			if ( task !== tasks.at( -1 ) ) {
				await wait( retryAfter || RETRY_SECONDS );
			}
		}
		onProgress?.( { done, total } );
	}

	const isFinished = done === total;
	return {
		reviews,
		isFinished,
		error: isFinished || signal?.aborted ? null : lastError,
	};
}

function toTasks( { isbn, name, includePrivate }: RunInput ) {
	const tasks = [];
	for ( let start = 0; start < isbn.length; start += RUN_BATCH_SIZE ) {
		const ids = isbn.slice( start, start + RUN_BATCH_SIZE );
		tasks.push( {
			size: ids.length,
			send: () => lookUpIsbns( ids, includePrivate ),
		} );
	}
	for ( const id of name.slice( 0, MAX_NAMES ) ) {
		tasks.push( { size: 1, send: () => lookUpName( id, includePrivate ) } );
	}
	return tasks.map( ( task ) => ( { ...task, tries: 1 } ) );
}
