/**
 * The client for the adoption routes. Each task takes as many short requests as it needs.
 */
import apiFetch from '@wordpress/api-fetch';
import { addQueryArgs } from '@wordpress/url';

import {
	checkedList,
	cursorTask,
	listTask,
	runBatch,
} from '../../shared/batch';
import type { BatchOptions, BatchResult, Cursor } from '../../shared/batch';
import { settings } from './settings';
import type {
	Adoption,
	Answers,
	Approved,
	Finding,
	MetaKey,
	PostOutcome,
} from './types';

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

async function saveAnswers( data: Answers ) {
	// First, so that the dialog still has them if the request fails.
	settings.answers = data;
	await apiFetch( { path: `${ SCAN_ROUTE }/answers`, method: 'POST', data } );
}

// Keeps the owner's answers, and finds the reviews, newest first.
export async function scanPosts( answers: Answers, options: BatchOptions ) {
	await saveAnswers( answers );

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
export async function adoptRows(
	adoptionId: string,
	rows: Approved[],
	total: number,
	options: BatchOptions
): Promise< Result > {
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
}

export async function restorePosts(
	{ adoptionId, count }: Adoption,
	options: BatchOptions
): Promise< Result > {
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
}
