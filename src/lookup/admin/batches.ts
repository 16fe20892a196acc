import { errorMessage } from '../../shared/error-message';
import { BATCH_SIZE, fillPosts, type PostOutcome } from '../api';

/** Errors that would fail every later batch too. */
const SERVICE_ERRORS = [
	'flyleaf_lookup_paused',
	'flyleaf_lookup_unreachable',
	'flyleaf_request_failed',
];

export interface BatchOptions {
	/** Stops after the current batch. */
	signal?: AbortSignal;
	onProgress?: ( done: number ) => void;
}

// Returns an outcome for every post, except those skipped after an abort.
export async function fillInBatches(
	ids: number[],
	{ signal, onProgress }: BatchOptions
): Promise< PostOutcome[] > {
	const outcomes: PostOutcome[] = [];
	const queue = [ ...ids ];

	while ( queue.length && ! signal?.aborted ) {
		const batch = queue.splice( 0, BATCH_SIZE );
		const results = await fillPosts( batch ).catch( ( error ) =>
			failAll( batch, {
				code: 'flyleaf_request_failed',
				message: errorMessage( error ),
			} )
		);
		outcomes.push( ...results );

		const fatal = results.find( ( { error } ) =>
			SERVICE_ERRORS.includes( error?.code ?? '' )
		);
		if ( fatal ) {
			outcomes.push( ...failAll( queue.splice( 0 ), fatal.error ) );
		}
		onProgress?.( outcomes.length );
	}

	return outcomes;
}

function failAll( ids: number[], error: PostOutcome[ 'error' ] ) {
	return ids.map( ( id ): PostOutcome => ( { id, filled: [], error } ) );
}
