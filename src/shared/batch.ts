/**
 * Runs work that takes many requests, with progress, Stop and a bounded retry. Runs in the browser and in Node.
 * batch.php is the server's half.
 *
 * - A site that is busy with other work has done nothing, so it is asked again every second, for ten minutes.
 * - A repeatable task that gets no answer, a 429 or a 5xx has three tries, with a pause after each.
 * - Any other error fails its task, and so does an answer that leaves as much to do as before. The next task goes on.
 * - The batch ends after five errors in a row, at a pause of more than ten minutes, or when the login has ended.
 */
import { __ } from '@wordpress/i18n';

import {
	errorMessage,
	loggedOutMessage,
	unreadableAnswer,
} from './error-message';

const MAX_TRIES = 3;
const MAX_ERRORS_IN_A_ROW = 5;
const MAX_WAIT_SECONDS = 600;
const BUSY_SECONDS = 1;

/** For an error that names no pause. */
const RETRY_SECONDS = 3;

/** Work that takes one request, or several in a row. */
export interface Task {
	/** How many items it has, as far as is known. */
	total: number;
	/** How many of them an earlier batch did. */
	done?: number;
	/** Makes its next request. A task of one request returns nothing. */
	send: () => Promise< Step | void >;
	/** Whether a request can be sent again without knowing what became of it. */
	isRepeatable?: boolean;
	/** Called if it fails and the batch goes on without it. */
	onFailure?: ( message: string ) => void;
}

/** What one request did. */
export interface Step {
	/** How many items. None means that the site is busy. */
	count: number;
	remaining: number;
}

export interface Progress {
	done: number;
	total: number;
	/** Whether the site is busy, or a request has failed. */
	isWaiting?: boolean;
	/** After a failure, the seconds until the next request. */
	pause?: number;
}

export interface BatchOptions {
	/** Stops after the current request, or during a pause. */
	signal?: AbortSignal;
	onProgress?: ( progress: Progress ) => void;
}

export interface BatchResult {
	/** Whether every task was done. */
	isFinished: boolean;
	/** Why the last task that failed did so. */
	error: string | null;
}

interface QueuedTask extends Task {
	done: number;
	/** What its last request left. */
	remaining: number;
	/** Since it last got further. */
	errors: number;
}

// Never rejects, because what was done before an error still has to be reported.
export async function runBatch(
	tasks: Task[],
	{ signal, onProgress }: BatchOptions = {}
): Promise< BatchResult > {
	const all = tasks.map( ( task ): QueuedTask => ( {
		done: 0,
		...task,
		remaining: Infinity,
		errors: 0,
	} ) );
	const queue = [ ...all ];
	let errorsInARow = 0;
	let lastError: string | null = null;

	function report( wait?: Pick< Progress, 'isWaiting' | 'pause' > ) {
		const sum = ( key: 'done' | 'total' ) =>
			all.reduce( ( count, task ) => count + task[ key ], 0 );
		onProgress?.( { done: sum( 'done' ), total: sum( 'total' ), ...wait } );
	}

	report();
	while ( queue.length && ! signal?.aborted ) {
		const [ task ] = queue;
		try {
			await advanceTask( task, signal, () =>
				report( { isWaiting: true } )
			);
			errorsInARow = 0;
			if ( ! task.remaining ) {
				queue.shift();
			}
		} catch ( error ) {
			const message = errorMessage( error );
			const seconds = task.isRepeatable ? secondsToRetry( error ) : 0;
			if (
				++errorsInARow >= MAX_ERRORS_IN_A_ROW ||
				seconds > MAX_WAIT_SECONDS ||
				message === loggedOutMessage() ||
				error instanceof StillBusy
			) {
				return { isFinished: false, error: message };
			}

			queue.shift();
			if ( seconds && ++task.errors < MAX_TRIES ) {
				// At the back, so that one bad item does not hold up the rest.
				queue.push( task );
			} else {
				lastError = message;
				task.onFailure?.( message );
			}
			await sleep( queue.length ? seconds : 0, signal, ( pause ) =>
				report( { isWaiting: true, pause } )
			);
		}
		report();
	}

	const isFinished = all.every( ( { remaining } ) => ! remaining );
	return { isFinished, error: lastError };
}

class StillBusy extends Error {
	override message = __(
		'Your site is still busy with work from another tab or person. Try again later.',
		'flyleaf'
	);
}

// Gets a task one step further, unless it is stopped while the site is busy.
async function advanceTask(
	task: QueuedTask,
	signal: BatchOptions[ 'signal' ],
	onBusy: () => void
) {
	const deadline = Date.now() + MAX_WAIT_SECONDS * 1000;

	while ( ! signal?.aborted ) {
		const step = await sendUnlessBusy( task );
		if ( step ) {
			return record( task, step );
		}
		if ( Date.now() >= deadline ) {
			throw new StillBusy();
		}
		onBusy();
		await sleep( BUSY_SECONDS, signal );
	}
}

async function sendUnlessBusy( task: Task ): Promise< Step | null > {
	try {
		const step = ( await task.send() ) ?? { count: 0, remaining: 0 };
		return step.count === 0 && step.remaining !== 0 ? null : step;
	} catch ( error ) {
		if ( /^flyleaf_\w+_busy$/.test( Object( error ).code ) ) {
			return null;
		}
		throw error;
	}
}

// Each step must leave less than the one before, so every task ends.
function record( task: QueuedTask, { count, remaining }: Step ) {
	if ( ! ( remaining >= 0 && remaining < task.remaining ) ) {
		throw new Error(
			__(
				'Your site answers, but the work gets no further. A plugin or a cache may be in the way.',
				'flyleaf'
			)
		);
	}
	task.total = Math.max( task.total, task.done + count + remaining );
	task.done = task.total - remaining;
	task.remaining = remaining;
	task.errors = 0;
}

// Zero for the site's own refusal, which would only be repeated.
function secondsToRetry( error: unknown ): number {
	const { status = 500, retryAfter } = Object( Object( error ).data );

	return status >= 500 || status === 429 ? retryAfter || RETRY_SECONDS : 0;
}

// Goes by the clock, because a background tab's timers may fire only once a minute.
async function sleep(
	seconds: number,
	signal: BatchOptions[ 'signal' ],
	onTick?: ( secondsLeft: number ) => void
) {
	const end = Date.now() + seconds * 1000;
	while ( Date.now() < end && ! signal?.aborted ) {
		onTick?.( Math.ceil( ( end - Date.now() ) / 1000 ) );
		await new Promise( ( resolve ) => setTimeout( resolve, 250 ) );
	}
}

/**
 * A task for a route that does the first items of a list, as many as it has time for.
 *
 * @param items The list.
 * @param send  Sends some of the items that are left, from the first on, and returns how many were done.
 * @param total Also counts any items that an earlier batch did.
 */
export function listTask< Item >(
	items: Item[],
	send: ( rest: Item[] ) => Promise< number >,
	total = items.length
): Task {
	let rest = items;

	return {
		total,
		done: total - items.length,
		async send() {
			const count = rest.length ? await send( rest ) : 0;
			rest = rest.slice( count );
			return { count, remaining: rest.length };
		},
	};
}

/** What a route that goes through posts by ID adds to its answer. */
export interface Cursor {
	/** The `after` for the rest. */
	next: number | null;
	remaining: number;
}

/**
 * A task for a route that goes through posts by ID.
 *
 * @param total How many posts are expected.
 * @param send  Asks for the posts after an ID, and returns how many were done.
 */
export function cursorTask(
	total: number,
	send: ( after: number ) => Promise< Step & Cursor >
): Task {
	let after = 0;

	return {
		total,
		async send() {
			const step = await send( after );
			after = step.next ?? after;
			return step;
		},
	};
}

export function chunk< Item >( items: Item[], size: number ): Item[][] {
	const length = Math.ceil( items.length / size );

	return Array.from( { length }, ( _, index ) =>
		items.slice( index * size, ( index + 1 ) * size )
	);
}

// A firewall may answer in place of the site.
export function checkedList< Item >( answer: unknown ): Item[] {
	if ( ! Array.isArray( answer ) ) {
		throw new Error( unreadableAnswer() );
	}
	return answer;
}
