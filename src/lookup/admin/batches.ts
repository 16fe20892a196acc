/**
 * The look-ups that take many requests. The server saves each review as it is found, so stopping loses nothing.
 */
import { checkedList, chunk, listTask, runBatch } from '../../shared/batch';
import type { BatchOptions, BatchResult, Task } from '../../shared/batch';
import {
	BATCH_SIZE,
	fillPosts,
	lookUpIsbns,
	lookUpName,
	RUN_BATCH_SIZE,
} from '../api';
import type { Filled, PostOutcome } from '../api';

/** Open Library asks that searches for single books be kept in bounds. */
export const MAX_NAMES = 500;

/** A review's errors that would fail every later review too. */
const SERVICE_ERRORS = [
	'flyleaf_lookup_paused',
	'flyleaf_lookup_unreachable',
];

export interface RunInput extends BatchOptions {
	/** The reviews to look up by ISBN. */
	isbn: number[];
	/** The reviews to search for by title and author. */
	name: number[];
	/** Without this, the site skips any that is private or has a password. */
	includePrivate?: boolean;
}

export interface RunResult extends BatchResult {
	reviews: Filled[];
}

// Looks up the whole library. The site skips a review that it has done, so a request can be repeated.
export async function fillLibrary( input: RunInput ): Promise< RunResult > {
	const { isbn, name, includePrivate } = input;
	const reviews: Filled[] = [];
	const toTask = (
		total: number,
		lookUp: () => Promise< Filled[] >
	): Task => ( {
		total,
		isRepeatable: true,
		async send() {
			reviews.push( ...checkedList< Filled >( await lookUp() ) );
		},
	} );

	const byIsbn = chunk( isbn, RUN_BATCH_SIZE ).map( ( ids ) =>
		toTask( ids.length, () => lookUpIsbns( ids, includePrivate ) )
	);
	const byName = name
		.slice( 0, MAX_NAMES )
		.map( ( id ) => toTask( 1, () => lookUpName( id, includePrivate ) ) );

	return {
		...( await runBatch( [ ...byIsbn, ...byName ], input ) ),
		reviews,
	};
}

// Looks up the ticked reviews. Each gets an outcome, except those that are skipped after Stop.
export async function fillReviews(
	ids: number[],
	options: BatchOptions
): Promise< PostOutcome[] > {
	const outcomes: PostOutcome[] = [];
	let code = 'flyleaf_request_failed';

	const task = listTask( ids, async ( rest ) => {
		const answer = await fillPosts( rest.slice( 0, BATCH_SIZE ) );
		const some = checkedList< PostOutcome >( answer );
		outcomes.push( ...some );
		for ( const { error } of some ) {
			if ( error && SERVICE_ERRORS.includes( error.code ) ) {
				code = error.code;
				throw error;
			}
		}
		return some.length;
	} );

	const { error: message } = await runBatch( [ task ], options );
	if ( message ) {
		for ( const id of ids.slice( outcomes.length ) ) {
			outcomes.push( { id, filled: [], error: { code, message } } );
		}
	}
	return outcomes;
}
