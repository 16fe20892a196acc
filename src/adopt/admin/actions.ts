import { defineAction } from '../../library/actions/define';
import type { Report } from '../../library/actions/report';
import type { BatchOptions } from '../../shared/batch';
import { adoptRows, restorePosts, type Result } from './api';
import type { Adoption, Approved, PostOutcome } from './types';

export const adoptPosts = defineAction<
	{ adoptionId: string; rows: Approved[]; total: number } & BatchOptions,
	Result
>( {
	name: 'adopt',
	run: ( { adoptionId, rows, total, ...options } ) =>
		adoptRows( adoptionId, rows, total, options ),
	report: reportOutcomes,
} );

export const undoAdoption = defineAction< Adoption & BatchOptions, Result >( {
	name: 'undo-adoption',
	run: ( { adoptionId, count, ...options } ) =>
		restorePosts( { adoptionId, count }, options ),
	report: reportOutcomes,
} );

export function withResult(
	outcomes: PostOutcome[],
	...results: PostOutcome[ 'result' ][]
) {
	return outcomes.filter( ( { result } ) => results.includes( result ) );
}

// The dialog lists failed posts itself: there may be too many for a notice.
function reportOutcomes( { outcomes, error }: Result ): Report {
	return {
		error: error ?? withResult( outcomes, 'failed' )[ 0 ]?.message,
		updated: withResult( outcomes, 'adopted', 'restored' ).map(
			( { postId } ) => postId
		),
	};
}
