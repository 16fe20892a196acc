/**
 * The client for the import routes. Runs in the browser and in Node.
 */
import {
	checkedList,
	listTask,
	runBatch,
	type BatchOptions,
} from '../../shared/batch';
import { errorMessage, unreadableAnswer } from '../../shared/error-message';
import type { ImportRow, RowOutcome, Source } from '../types';
import {
	fitRequest,
	MAX_BATCH_ROWS,
	toSentRows,
	type SentRow,
} from './batches';
import { fileKey } from './keys';
import { MatchTracker } from './match-tracker';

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

// Imports rows, and ends the import if none is left for another try. It rejects only if no row has an outcome.
export async function runImport(
	transport: Transport,
	options: Omit< SendOptions, 'importId' >
): Promise< ImportResult > {
	const { rows, fileRows = rows } = options;
	const file = { fileKey: fileKey( fileRows ), importId: newImportId() };
	// If the file's last import stopped early, even in another tab, this gives the same id again.
	const { importId } = Object(
		await transport( CURRENT_ROUTE, 'POST', file )
	);
	if ( typeof importId !== 'string' ) {
		throw new Error( unreadableAnswer() );
	}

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
	const { importId, source, status, signal, onOutcomes } = options;
	const { rows, fileRows = rows } = options;
	const all: RowOutcome[] = [];
	const matches = new MatchTracker();

	function report( outcomes: RowOutcome[] ) {
		if ( outcomes.length ) {
			outcomes.forEach( ( outcome ) => all.push( outcome ) );
			onOutcomes?.( outcomes );
		}
	}

	// Sends the first of some rows, about as many as the server last had time for.
	let limit = MAX_BATCH_ROWS;
	async function send( rest: SentRow[] ) {
		const data = {
			source,
			status,
			rows: fitRequest( rest.slice( 0, limit ) ),
		};
		const outcomes = checkedList< RowOutcome >(
			await transport( `${ ROUTE }/${ importId }`, 'POST', data )
		).slice( 0, data.rows.length );
		if ( outcomes.length ) {
			const grown = Math.ceil( outcomes.length * BATCH_GROWTH );
			limit = Math.min( MAX_BATCH_ROWS, grown );
		}
		report( matches.add( data.rows, outcomes ) );
		return outcomes.length;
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
