/**
 * The client of the import routes, for the browser and for Node.
 */
import { unreadableAnswer } from '../../shared/error-message';
import { toBatches, toSentRows } from './batches';
import type { SentRow } from './batches';
import { Claims } from './claims';
import type { Answer } from './claims';
import type { ImportRow, RowOutcome, Source } from './types';

/** Makes a REST request, and rejects with its error. */
export type Transport = (
	path: string,
	method: 'GET' | 'POST' | 'DELETE',
	data?: unknown
) => Promise< unknown >;

export interface SendOptions {
	importId: string;
	source: Source;
	rows: ImportRow[];
	/** All of the file's rows, if only some are sent. */
	fileRows?: ImportRow[];
	status: 'draft' | 'publish';
	/** Stops the import after the request that is under way. */
	signal?: AbortSignal;
	/** Gets each row's outcome once, when it is final. */
	onProgress?: ( outcomes: RowOutcome[] ) => void;
}

export interface UndoResult {
	trashed: number[];
	failed: { postId: number; message: string }[];
}

export interface ImportSummary {
	importId: string;
	source: Source;
	/** When it began, in the site's time zone. */
	date: string;
	/** How many of its reviews are not in the trash. */
	count: number;
}

const ROUTE = '/flyleaf/v1/imports';

const BUSY_PAUSE_MS = 400;

// `crypto.randomUUID` is missing on sites without HTTPS.
export function newImportId(): string {
	return Array.from(
		globalThis.crypto.getRandomValues( new Uint8Array( 16 ) ),
		( byte ) => byte.toString( 16 ).padStart( 2, '0' )
	).join( '' );
}

export async function sendRows(
	transport: Transport,
	options: SendOptions
): Promise< RowOutcome[] > {
	const { rows, fileRows = rows, signal, onProgress } = options;
	const all: RowOutcome[] = [];
	const claims = new Claims();

	function report( outcomes: RowOutcome[] ) {
		if ( outcomes.length ) {
			outcomes.forEach( ( outcome ) => all.push( outcome ) );
			onProgress?.( outcomes );
		}
	}

	let pending = toSentRows( rows, fileRows );
	while ( pending.length && ! signal?.aborted ) {
		for await ( const answers of postRows( transport, pending, options ) ) {
			report( claims.add( answers ) );
		}
		pending = claims.takeDisplaced();
	}
	report( claims.heldOutcomes() );

	return all.sort( ( a, b ) => a.line - b.line );
}

// Yields the answers of each request.
async function* postRows(
	transport: Transport,
	rows: SentRow[],
	{ importId, source, status, signal }: SendOptions
): AsyncGenerator< Answer[] > {
	for ( const batch of toBatches( rows ) ) {
		// A slow server does only the first rows, and one busy with another import does none.
		while ( batch.length && ! signal?.aborted ) {
			const outcomes = await transport(
				`${ ROUTE }/${ importId }`,
				'POST',
				{ source, status, rows: batch }
			);
			if ( ! Array.isArray( outcomes ) ) {
				throw new Error( unreadableAnswer() );
			}

			if ( outcomes.length ) {
				yield batch
					.splice( 0, outcomes.length )
					.map( ( row, at ) => ( { row, outcome: outcomes[ at ] } ) );
			} else {
				await new Promise( ( resume ) =>
					setTimeout( resume, BUSY_PAUSE_MS )
				);
			}
		}
	}
}

export async function undoImport(
	transport: Transport,
	importId: string
): Promise< UndoResult > {
	const result: UndoResult = { trashed: [], failed: [] };

	let after: number | null = 0;
	while ( after !== null ) {
		const step = ( await transport(
			`${ ROUTE }/${ importId }?after=${ after }`,
			'DELETE'
		) ) as UndoResult & { next: number | null };

		result.trashed.push( ...step.trashed );
		result.failed.push( ...step.failed );
		after = step.next;
	}
	return result;
}

export function listImports( transport: Transport ) {
	return transport( ROUTE, 'GET' ) as Promise< ImportSummary[] >;
}
