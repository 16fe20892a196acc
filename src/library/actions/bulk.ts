/**
 * Actions that send one request per review through core's batch route. Each review succeeds or fails by itself.
 */
import apiFetch from '@wordpress/api-fetch';
import { __ } from '@wordpress/i18n';

import { checkedList, chunk, runBatch } from '../../shared/batch';
import { errorMessage } from '../../shared/error-message';
import type { Review } from '../review';
import { defineAction } from './define';
import { toFailure, type Failure } from './report';

/** Core's limit. */
const BATCH_SIZE = 25;

interface ReviewRequest {
	/** POST by default. */
	method?: 'DELETE';
	path: string;
	body?: object;
}

interface Response {
	status: number;
	body: unknown;
}

export interface BulkResult {
	/** Each has the status that it has now. */
	done: Review[];
	failures: Failure[];
}

interface Bulk< Input > {
	name: string;
	change?: 'updated' | 'removed';
	isAllowed: ( review: Review ) => boolean;
	toRequest: ( review: Review, input: Input ) => ReviewRequest;
	/** Why a request that was accepted has not done what was asked, if so. */
	findProblem?: ( body: unknown ) => string | undefined;
	/** The success notice. */
	message: ( count: number, done: Review[] ) => string;
	undo?: ( done: Review[] ) => unknown;
}

export function defineBulkAction< Input = object >( bulk: Bulk< Input > ) {
	const { name, change = 'updated', isAllowed, message, undo } = bulk;

	return defineAction< Input & { reviews: Review[] }, BulkResult >( {
		name,
		can: ( { reviews } ) => reviews.some( isAllowed ),
		run: ( input ) => sendForEach( input.reviews, input, bulk ),
		report: ( { done, failures } ) => ( {
			[ change ]: done.map( ( { id } ) => id ),
			failures,
			message: done.length ? message( done.length, done ) : undefined,
			undo: undo && ( () => undo( done ) ),
		} ),
	} );
}

async function sendForEach< Input >(
	reviews: Review[],
	input: Input,
	{ isAllowed, toRequest, findProblem }: Bulk< Input >
): Promise< BulkResult > {
	const result: BulkResult = { done: [], failures: [] };
	const fail = ( review: Review, message: string ) =>
		result.failures.push( toFailure( review, message ) );

	for ( const review of reviews.filter( ( row ) => ! isAllowed( row ) ) ) {
		fail( review, __( 'You are not allowed to do that.', 'flyleaf' ) );
	}

	const unanswered = new Set( reviews.filter( isAllowed ) );
	function record( review: Review, response?: Response ) {
		unanswered.delete( review );
		const problem =
			response && response.status < 300
				? findProblem?.( response.body )
				: errorMessage( response?.body );
		if ( problem ) {
			fail( review, problem );
		} else {
			const { status = review.status } = Object( response?.body );
			result.done.push( { ...review, status } );
		}
	}

	const tasks = chunk( [ ...unanswered ], BATCH_SIZE ).map( ( some ) => ( {
		total: some.length,
		async send() {
			const requests = some.map( ( row ) => toRequest( row, input ) );
			const answer = await apiFetch< { responses?: unknown } >( {
				path: '/batch/v1',
				method: 'POST',
				data: { requests },
			} );
			const responses = checkedList< Response >( answer?.responses );
			some.forEach( ( review, at ) => record( review, responses[ at ] ) );
		},
	} ) );

	const { error } = await runBatch( tasks );
	if ( error ) {
		unanswered.forEach( ( review ) => fail( review, error ) );
	}
	return result;
}
