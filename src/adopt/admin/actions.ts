/**
 * The client for the adoption routes. Each task takes as many short requests as it needs.
 */
import apiFetch from '@wordpress/api-fetch';
import { addQueryArgs } from '@wordpress/url';

import { defineAction } from '../../library/actions/define';
import type { Report } from '../../library/actions/report';
import {
	checkedList,
	cursorTask,
	listTask,
	runBatch,
	type BatchOptions,
	type BatchResult,
	type Cursor,
} from '../../shared/batch';
import {
	settings,
	type Adoption,
	type Answers,
	type Approved,
	type Finding,
	type MetaKey,
	type PostOutcome,
} from './model';

const SCAN_ROUTE = '/flyleaf/v1/adoption';
const SAVE_ROUTE = '/flyleaf/v1/adoptions';

/** Mirrors BATCH_SIZE in PHP. */
const BATCH_SIZE = 100;

interface ScanPage extends Cursor {
	rows: Finding[];
	scanned: number;
}

export interface Result extends BatchResult {
	outcomes: PostOutcome[];
}

export function fetchMetaKeys(): Promise< MetaKey[] > {
	return apiFetch( { path: `${ SCAN_ROUTE }/keys` } );
}

export function fetchAdoptions(): Promise< ( Adoption & { date: string } )[] > {
	return apiFetch( { path: SAVE_ROUTE } );
}

// Keeps the owner's answers, and finds the reviews, newest first.
export async function scanPosts( answers: Answers, options: BatchOptions ) {
	// First, so that the dialog still has them if the request fails.
	settings.answers = answers;
	const path = `${ SCAN_ROUTE }/answers`;
	await apiFetch( { path, method: 'POST', data: answers } );

	let findings: Finding[] = [];
	const task = cursorTask( 0, async ( after ) => {
		const page: ScanPage = await apiFetch( {
			path: addQueryArgs( `${ SCAN_ROUTE }/scan`, { ...answers, after } ),
			signal: options.signal,
		} );
		findings = findings.concat( checkedList< Finding >( page?.rows ) );
		return { ...page, count: page.scanned };
	} );

	const result = await runBatch(
		[ { ...task, isRepeatable: true } ],
		options
	);
	return { ...result, findings: findings.reverse() };
}

// `total` also counts the rows that were sent before the adoption stopped.
export const adoptPosts = defineAction<
	{ adoptionId: string; rows: Approved[]; total: number } & BatchOptions,
	Result
>( {
	name: 'adopt',
	async run( { adoptionId, rows, total, ...options } ) {
		const outcomes: PostOutcome[] = [];
		async function send( rest: Approved[] ) {
			const answer = await apiFetch( {
				path: `${ SAVE_ROUTE }/${ adoptionId }`,
				method: 'POST',
				data: { rows: rest.slice( 0, BATCH_SIZE ) },
			} );
			const some = checkedList< PostOutcome >( answer );
			outcomes.push( ...some );
			return some.length;
		}

		const task = listTask( rows, send, total );
		return { ...( await runBatch( [ task ], options ) ), outcomes };
	},
	report: reportOutcomes,
} );

export const undoAdoption = defineAction< Adoption & BatchOptions, Result >( {
	name: 'undo-adoption',
	async run( { adoptionId, count, ...options } ) {
		const outcomes: PostOutcome[] = [];
		const task = cursorTask( count, async ( after ) => {
			const page: { outcomes: PostOutcome[] } & Cursor = await apiFetch( {
				path: `${ SAVE_ROUTE }/${ adoptionId }?after=${ after }`,
				method: 'DELETE',
			} );
			outcomes.push( ...checkedList< PostOutcome >( page?.outcomes ) );
			return { ...page, count: page.outcomes.length };
		} );

		return { ...( await runBatch( [ task ], options ) ), outcomes };
	},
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
