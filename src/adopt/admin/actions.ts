import { defineAction } from '../../library/actions/define';
import type { Report } from '../../library/actions/report';
import { errorMessage } from '../../shared/error-message';
import { restorePosts, sendRows, type OnOutcomes } from './api';
import type { Approved, PostOutcome } from './types';

export interface Progress {
	done: number;
	/** Whether the server is busy with another adoption. */
	isWaiting: boolean;
}

export interface Result {
	outcomes: PostOutcome[];
	/** The error that stopped the work partway. */
	interruption: string | null;
}

interface Request {
	adoptionId: string;
	onProgress: ( progress: Progress ) => void;
}

export const adoptPosts = defineAction<
	Request & { rows: Approved[]; signal: AbortSignal },
	Result
>( {
	name: 'adopt',
	run: ( { adoptionId, rows, signal, onProgress } ) =>
		collect( onProgress, ( add ) =>
			sendRows( adoptionId, rows, signal, add )
		),
	report,
} );

export const undoAdoption = defineAction< Request, Result >( {
	name: 'undo-adoption',
	run: ( { adoptionId, onProgress } ) =>
		collect( onProgress, ( add ) => restorePosts( adoptionId, add ) ),
	report,
} );

export function withResult(
	outcomes: PostOutcome[],
	...results: PostOutcome[ 'result' ][]
) {
	return outcomes.filter( ( { result } ) => results.includes( result ) );
}

// Keeps the outcomes from before an error, because those posts have changed.
async function collect(
	onProgress: Request[ 'onProgress' ],
	work: ( add: OnOutcomes ) => Promise< void >
): Promise< Result > {
	const outcomes: PostOutcome[] = [];
	try {
		await work( ( some ) => {
			outcomes.push( ...some );
			onProgress( { done: outcomes.length, isWaiting: ! some.length } );
		} );
		return { outcomes, interruption: null };
	} catch ( error ) {
		return { outcomes, interruption: errorMessage( error ) };
	}
}

// The dialog lists failed posts itself: there may be too many for a notice.
function report( { outcomes, interruption }: Result ): Report {
	return {
		error: interruption ?? withResult( outcomes, 'failed' )[ 0 ]?.message,
		updated: withResult( outcomes, 'adopted', 'restored' ).map(
			( { postId } ) => postId
		),
	};
}
