/**
 * The client of the import routes, for the browser and for Node.
 */
import { toBatches } from './batches';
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
	status: 'draft' | 'publish';
	/** Stops the import after the request that is under way. */
	signal?: AbortSignal;
	/** Gets the outcomes of each request. */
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
	{ importId, source, rows, status, signal, onProgress }: SendOptions
): Promise< RowOutcome[] > {
	const all: RowOutcome[] = [];

	for ( const batch of toBatches( rows ) ) {
		// A slow server does only the first rows, and one busy with another import does none.
		while ( batch.length && ! signal?.aborted ) {
			const outcomes = ( await transport(
				`${ ROUTE }/${ importId }`,
				'POST',
				{ source, status, rows: batch }
			) ) as RowOutcome[];

			if ( outcomes.length ) {
				batch.splice( 0, outcomes.length );
				all.push( ...outcomes );
				onProgress?.( outcomes );
			} else {
				await new Promise( ( resume ) =>
					setTimeout( resume, BUSY_PAUSE_MS )
				);
			}
		}
	}
	return all;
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
