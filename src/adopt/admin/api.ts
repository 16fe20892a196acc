/**
 * The client for the adoption routes. Each task takes as many short requests as it needs.
 */
import apiFetch from '@wordpress/api-fetch';
import { addQueryArgs } from '@wordpress/url';

import { checkedList, waitForLock } from '../../import/send/responses';
import type { Count } from '../../library/dialog/progress-meter';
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

interface ScanPage {
	rows: Finding[];
	scanned: number;
	remaining: number;
	next: number | null;
}

/** Gets the outcomes of each request. There are none while another adoption is running. */
export type OnOutcomes = ( outcomes: PostOutcome[] ) => void;

export function fetchMetaKeys(): Promise< MetaKey[] > {
	return apiFetch( { path: `${ SCAN_ROUTE }/keys` } );
}

export function fetchAdoptions(): Promise< ( Adoption & { date: string } )[] > {
	return apiFetch( { path: SAVE_ROUTE } );
}

export async function saveAnswers( data: Answers ) {
	// First, so that the dialog still has them if the request fails.
	settings.answers = data;
	await apiFetch( { path: `${ SCAN_ROUTE }/answers`, method: 'POST', data } );
}

// Finds the reviews, newest first.
export async function scanPosts(
	answers: Answers,
	signal: AbortSignal,
	onProgress: ( count: Count ) => void
): Promise< Finding[] > {
	let findings: Finding[] = [];
	let done = 0;

	for ( let after: number | null = 0; after !== null; ) {
		const page: ScanPage = await apiFetch( {
			path: addQueryArgs( `${ SCAN_ROUTE }/scan`, { ...answers, after } ),
			signal,
		} );
		findings = findings.concat( checkedList< Finding >( page?.rows ) );
		done += page.scanned;
		onProgress( { done, total: done + page.remaining } );
		after = page.next;
	}
	return findings.reverse();
}

export async function sendRows(
	adoptionId: string,
	rows: Approved[],
	signal: AbortSignal,
	onOutcomes: OnOutcomes
) {
	// A slow server takes only the first rows of a batch.
	for ( let done = 0; done < rows.length && ! signal.aborted; ) {
		const outcomes: PostOutcome[] = await apiFetch( {
			path: `${ SAVE_ROUTE }/${ adoptionId }`,
			method: 'POST',
			data: { rows: rows.slice( done, done + BATCH_SIZE ) },
		} );
		onOutcomes( checkedList( outcomes ) );
		done += outcomes.length;
		if ( outcomes.length === 0 ) {
			await waitForLock();
		}
	}
}

export async function restorePosts(
	adoptionId: string,
	onOutcomes: OnOutcomes
) {
	for ( let after: number | null = 0; after !== null; ) {
		const page: { outcomes: PostOutcome[]; next: number | null } =
			await apiFetch( {
				path: `${ SAVE_ROUTE }/${ adoptionId }?after=${ after }`,
				method: 'DELETE',
			} );
		onOutcomes( checkedList( page?.outcomes ) );
		if ( page.next === after ) {
			await waitForLock();
		}
		after = page.next;
	}
}
