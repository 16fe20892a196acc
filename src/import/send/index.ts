/**
 * The client for the import routes. Runs in the browser and in Node.
 */
import { checkedList, listTask, runBatch } from '../../shared/batch';
import type { BatchOptions } from '../../shared/batch';
import { errorMessage, unreadableAnswer } from '../../shared/error-message';
import type { ImportRow, RowOutcome, Source } from '../types';
import {
	fitRequest,
	MAX_BATCH_ROWS,
	toSentRows,
	type SentRow,
} from './batches';
import { fileKey } from './file-key';
import { MatchTracker, type RowResult } from './match-tracker';

/** Makes a REST request, and rejects with its error. */
export type Transport = (
	path: string,
	method: 'POST' | 'PUT',
	data: unknown
) => Promise< unknown >;

export interface SendOptions extends BatchOptions {
	importId: string;
	source: Source;
	rows: ImportRow[];
	/** All of the file's rows, if only some are sent. */
	fileRows?: ImportRow[];
	status: 'draft' | 'publish';
	/** Called once with each row's final outcome. */
	onOutcomes?: ( outcomes: RowOutcome[] ) => void;
}

export interface ImportResult {
	importId: string;
	outcomes: RowOutcome[];
	/** What stopped the import partway. */
	error: string | null;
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

// Asks for the import's id. If the file's last import stopped early, even in another tab, this gives the same id again.
async function beginImport(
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

// Imports rows, and ends the import if none is left for another try. It rejects only if no row has an outcome.
export async function runImport(
	transport: Transport,
	options: Omit< SendOptions, 'importId' >
): Promise< ImportResult > {
	const { rows, fileRows = rows } = options;
	const importId = await beginImport( transport, fileRows );
	let outcomes: RowOutcome[] = [];

	function onOutcomes( some: RowOutcome[] ) {
		outcomes = outcomes.concat( some );
		options.onOutcomes?.( some );
	}

	try {
		outcomes = await sendRows( transport, {
			...options,
			importId,
			onOutcomes,
		} );
	} catch ( error ) {
		if ( ! outcomes.length ) {
			throw error;
		}
		// Reports the rows that were saved, so that they can be undone.
		return { importId, outcomes, error: errorMessage( error ) };
	}

	const done = outcomes.filter( ( { result } ) => result !== 'failed' );
	if ( done.length === rows.length ) {
		// The reviews are safe even if this fails. Undo would only include a later import of the same file.
		await transport( CURRENT_ROUTE, 'PUT', { finished: importId } ).catch(
			() => {}
		);
	}
	return { importId, outcomes, error: null };
}

// Sends rows, and then again those that matched another row's post.
export async function sendRows(
	transport: Transport,
	options: SendOptions
): Promise< RowOutcome[] > {
	const { rows, fileRows = rows, signal, onOutcomes } = options;
	const all: RowOutcome[] = [];
	const matches = new MatchTracker();

	function report( outcomes: RowOutcome[] ) {
		if ( outcomes.length ) {
			outcomes.forEach( ( outcome ) => all.push( outcome ) );
			onOutcomes?.( outcomes );
		}
	}

	const post = rowSender( transport, options );
	async function send( rest: SentRow[] ) {
		const results = await post( rest );
		report( matches.add( results ) );
		return results.length;
	}

	let pending = toSentRows( rows, fileRows );
	while ( pending.length && ! signal?.aborted ) {
		const task = listTask( pending, send, rows.length );
		const { error } = await runBatch( [ task ], options );
		if ( error ) {
			throw new Error( error );
		}
		pending = matches.takeRowsToResend();
	}
	report( matches.unconfirmedOutcomes() );

	return all.sort( ( a, b ) => a.line - b.line );
}

// Returns a function that sends the first of some rows, about as many as the server last had time for.
function rowSender(
	transport: Transport,
	{ importId, source, status }: SendOptions
) {
	let limit = MAX_BATCH_ROWS;

	return async ( rest: SentRow[] ): Promise< RowResult[] > => {
		const rows = fitRequest( rest.slice( 0, limit ) );
		const data = { source, status, rows };
		const outcomes = checkedList< RowOutcome >(
			await transport( `${ ROUTE }/${ importId }`, 'POST', data )
		);
		if ( outcomes.length ) {
			const grown = Math.ceil( outcomes.length * BATCH_GROWTH );
			limit = Math.min( MAX_BATCH_ROWS, grown );
		}
		return rows
			.slice( 0, outcomes.length )
			.map( ( row, at ) => ( { row, outcome: outcomes[ at ] } ) );
	};
}
