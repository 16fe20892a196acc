/**
 * The client for the import routes. Runs in the browser and in Node.
 */
import { unreadableAnswer } from '../../shared/error-message';
import type { ImportRow, RowOutcome, Source } from '../types';
import {
	fitRequest,
	MAX_BATCH_ROWS,
	toSentRows,
	type SentRow,
} from './batches';
import { fileKey } from './file-key';
import { MatchTracker, type RowResult } from './match-tracker';
import { checkedList, waitForLock } from './responses';

/** Makes a REST request, and rejects with its error. */
export type Transport = (
	path: string,
	method: 'POST' | 'PUT',
	data: unknown
) => Promise< unknown >;

export interface SendOptions {
	importId: string;
	source: Source;
	rows: ImportRow[];
	/** All of the file's rows, if only some are sent. */
	fileRows?: ImportRow[];
	status: 'draft' | 'publish';
	/** Stops the import after the current request. */
	signal?: AbortSignal;
	/** Called once with each row's final outcome. */
	onProgress?: ( outcomes: RowOutcome[] ) => void;
	/** Called after each request with the number of rows it processed. */
	onResponse?: ( count: number ) => void;
}

export const ROUTE = '/flyleaf/v1/imports';

const CURRENT_ROUTE = '/flyleaf/v1/current-import';

/** A batch is a little larger than the server's last, because the server validates even the rows it has no time for. */
const BATCH_GROWTH = 1.25;

// `crypto.randomUUID` is missing on sites without HTTPS.
export function newImportId(): string {
	return Array.from(
		globalThis.crypto.getRandomValues( new Uint8Array( 16 ) ),
		( byte ) => byte.toString( 16 ).padStart( 2, '0' )
	).join( '' );
}

/**
 * Asks for the import's id. If the file's last import stopped early, even in another tab, this gives the same id again.
 *
 * @param transport Makes the request.
 * @param fileRows  All of the file's rows.
 */
export async function beginImport(
	transport: Transport,
	fileRows: ImportRow[]
): Promise< string > {
	const data = { fileKey: fileKey( fileRows ), importId: newImportId() };
	const { importId } = Object(
		await transport( CURRENT_ROUTE, 'POST', data )
	);
	if ( typeof importId !== 'string' ) {
		throw new Error( unreadableAnswer() );
	}
	return importId;
}

// Sends rows, and ends the import if none is left for another try.
export async function runImport(
	transport: Transport,
	options: SendOptions
): Promise< RowOutcome[] > {
	const outcomes = await sendRows( transport, options );
	const done = outcomes.filter( ( { result } ) => result !== 'failed' );
	if ( done.length === options.rows.length ) {
		// The reviews are safe even if this fails. Undo would only include a later import of the same file.
		await transport( CURRENT_ROUTE, 'PUT', {
			finished: options.importId,
		} ).catch( () => {} );
	}
	return outcomes;
}

export async function sendRows(
	transport: Transport,
	options: SendOptions
): Promise< RowOutcome[] > {
	const { rows, fileRows = rows, signal, onProgress } = options;
	const all: RowOutcome[] = [];
	const matches = new MatchTracker();

	function report( outcomes: RowOutcome[] ) {
		if ( outcomes.length ) {
			outcomes.forEach( ( outcome ) => all.push( outcome ) );
			onProgress?.( outcomes );
		}
	}

	let pending = toSentRows( rows, fileRows );
	while ( pending.length && ! signal?.aborted ) {
		for await ( const results of postRows( transport, pending, options ) ) {
			report( matches.add( results ) );
		}
		pending = matches.takeRowsToResend();
	}
	report( matches.unconfirmedOutcomes() );

	return all.sort( ( a, b ) => a.line - b.line );
}

// Yields the results of each request.
async function* postRows(
	transport: Transport,
	rows: SentRow[],
	{ importId, source, status, signal, onResponse }: SendOptions
): AsyncGenerator< RowResult[] > {
	let done = 0;
	let limit = MAX_BATCH_ROWS;

	while ( done < rows.length && ! signal?.aborted ) {
		const batch = fitRequest( rows.slice( done, done + limit ) );
		const answer = await transport( `${ ROUTE }/${ importId }`, 'POST', {
			source,
			status,
			rows: batch,
		} );
		const outcomes = checkedList< RowOutcome >( answer );
		onResponse?.( outcomes.length );

		// A slow server processes only the first rows, and none while another import is running.
		if ( outcomes.length ) {
			done += outcomes.length;
			limit = Math.min(
				MAX_BATCH_ROWS,
				Math.ceil( outcomes.length * BATCH_GROWTH )
			);
			yield batch
				.slice( 0, outcomes.length )
				.map( ( row, at ) => ( { row, outcome: outcomes[ at ] } ) );
		} else {
			await waitForLock();
		}
	}
}
