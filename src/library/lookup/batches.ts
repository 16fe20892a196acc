import { errorMessage } from '../../shared/error-message';
import { BATCH_SIZE, fillPosts } from './api';
import type { PostOutcome } from './api';

/** Errors that the next batch would meet too. */
const SERVICE_ERRORS = [
	'flyleaf_lookup_paused',
	'flyleaf_lookup_unreachable',
	'flyleaf_request_failed',
];

export interface BatchOptions {
	/** Stops after the batch that is under way. */
	signal?: AbortSignal;
	onProgress?: ( done: number ) => void;
}

// Gives an outcome for every post, but for those that an abort left out.
export async function fillInBatches(
	ids: number[],
	{ signal, onProgress }: BatchOptions
): Promise< PostOutcome[] > {
	const outcomes: PostOutcome[] = [];
	const waiting = [ ...ids ];

	while ( waiting.length && ! signal?.aborted ) {
		const batch = waiting.splice( 0, BATCH_SIZE );
		const answers = await fillPosts( batch ).catch( ( error ) =>
			failAll( batch, {
				code: 'flyleaf_request_failed',
				message: errorMessage( error ),
			} )
		);
		outcomes.push( ...answers );

		const stop = answers.find( ( { error } ) =>
			SERVICE_ERRORS.includes( error?.code ?? '' )
		);
		if ( stop ) {
			outcomes.push( ...failAll( waiting.splice( 0 ), stop.error ) );
		}
		onProgress?.( outcomes.length );
	}

	return outcomes;
}

function failAll( ids: number[], error: PostOutcome[ 'error' ] ) {
	return ids.map( ( id ): PostOutcome => ( { id, filled: [], error } ) );
}
