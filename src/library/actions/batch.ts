/**
 * Sends one request for each review through core's batch route, and keeps their outcomes apart.
 */
import apiFetch from '@wordpress/api-fetch';
import { __ } from '@wordpress/i18n';

import { errorMessage } from '../../shared/error-message';
import type { Report } from './define';
import type { Failure } from './notices';
import { reviewTitle } from './review';
import type { Review } from './review';

/** The most that core accepts. */
const BATCH_SIZE = 25;

export interface ReviewRequest {
	method: 'POST' | 'DELETE';
	path: string;
	body?: object;
}

export interface BatchResult {
	done: Review[];
	failures: Failure[];
}

interface Response {
	status: number;
	body: unknown;
}

export async function sendForEach(
	reviews: Review[],
	isAllowed: ( review: Review ) => boolean,
	toRequest: ( review: Review ) => ReviewRequest
): Promise< BatchResult > {
	const result: BatchResult = { done: [], failures: [] };
	const fail = ( review: Review, message: string ) =>
		result.failures.push( {
			id: review.id,
			title: reviewTitle( review ),
			message,
		} );

	for ( const review of reviews.filter( ( row ) => ! isAllowed( row ) ) ) {
		fail( review, __( 'You are not allowed to do that.', 'flyleaf' ) );
	}

	const allowed = reviews.filter( isAllowed );
	for ( let start = 0; start < allowed.length; start += BATCH_SIZE ) {
		const batch = allowed.slice( start, start + BATCH_SIZE );
		const responses = await send( batch.map( toRequest ) );

		batch.forEach( ( review, index ) => {
			const response = responses[ index ];
			if ( response && response.status < 300 ) {
				result.done.push( review );
			} else {
				fail( review, errorMessage( response?.body ) );
			}
		} );
	}
	return result;
}

// A batch that fails as a whole fails each of its rows, so that earlier batches are still reported.
async function send( requests: ReviewRequest[] ): Promise< Response[] > {
	try {
		const { responses } = await apiFetch< { responses?: Response[] } >( {
			path: '/batch/v1',
			method: 'POST',
			data: { requests },
		} );
		return responses ?? [];
	} catch ( error ) {
		return requests.map( () => ( { status: 500, body: error } ) );
	}
}

// Asks for the id alone, as rendering a post's content is slow.
export function postPath( { id }: Review ): string {
	return `/wp/v2/posts/${ id }?_fields=id`;
}

// The message describes the rows that succeeded, and is dropped if none did.
export function reportBatch(
	change: 'updated' | 'removed',
	{ done, failures }: BatchResult,
	message: string
): Report {
	return {
		[ change ]: done.map( ( { id } ) => id ),
		failures,
		message: done.length ? message : undefined,
	};
}
