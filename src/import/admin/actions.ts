import apiFetch from '@wordpress/api-fetch';
import { addQueryArgs } from '@wordpress/url';

import { defineAction } from '../../library/actions/define';
import { postLabel } from '../../library/review';
import { settings } from '../../library/settings';
import { errorMessage } from '../../shared/error-message';
import { beginImport, ROUTE, runImport } from '../send';
import type { SendOptions, Transport } from '../send';
import { checkedList, waitForLock } from '../send/responses';
import type { RowOutcome, Source } from '../types';

export type ImportStatus = SendOptions[ 'status' ];

export interface Progress {
	done: number;
	/** Whether the server is busy with another import. */
	isWaiting: boolean;
}

interface ImportRequest extends Omit< SendOptions, 'importId' | 'onProgress' > {
	onProgress: ( progress: Progress ) => void;
}

export interface ImportResult {
	importId: string;
	outcomes: RowOutcome[];
	/** The error that stopped the import partway. */
	interruption: string | null;
}

interface UndoRequest {
	importId: string;
	/** Whether the reviews that were edited since go too. */
	includeEdited: boolean;
	onProgress: ( done: number ) => void;
}

export interface UndoPreview {
	/** How many of the import's reviews are not in the trash, the edited ones included. */
	count: number;
	edited: { postId: number; title: string }[];
}

export interface UndoResult {
	trashed: number[];
	spared: number[];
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

const transport: Transport = ( path, method, data ) =>
	apiFetch( { path, method, data } );

export const importReviews = defineAction< ImportRequest, ImportResult >( {
	name: 'import',
	can: ( { status } ) =>
		settings.capabilities.createPosts &&
		( status === 'draft' || settings.capabilities.publishPosts ),
	async run( { onProgress, ...request } ) {
		const importId = await beginImport(
			transport,
			request.fileRows ?? request.rows
		);
		const received: RowOutcome[] = [];
		let processed = 0;
		const onResponse = ( count: number ) => {
			processed += count;
			// A row may be sent twice.
			const done = Math.min( processed, request.rows.length );
			onProgress( { done, isWaiting: count === 0 } );
		};

		try {
			const outcomes = await runImport( transport, {
				...request,
				importId,
				onResponse,
				onProgress: ( some ) =>
					some.forEach( ( outcome ) => received.push( outcome ) ),
			} );
			return { importId, outcomes, interruption: null };
		} catch ( error ) {
			if ( ! received.length ) {
				throw error;
			}
			// Reports the rows that were saved, so that they can be undone.
			const interruption = errorMessage( error );
			return { importId, outcomes: received, interruption };
		}
	},
	// The dialog lists failed rows itself: there may be too many for a notice.
	report: ( { outcomes, interruption } ) => ( {
		error:
			interruption ??
			outcomes.find( ( { result } ) => result === 'failed' )?.message,
		created: outcomes.flatMap( ( { result, postId } ) =>
			result === 'created' && postId ? [ postId ] : []
		),
		updated: outcomes.flatMap( ( { updated, postId } ) =>
			updated && postId ? [ postId ] : []
		),
	} ),
} );

export const undoImport = defineAction< UndoRequest, UndoResult >( {
	name: 'undo-import',
	can: () => settings.capabilities.createPosts,
	async run( { importId, includeEdited, onProgress } ) {
		const result: UndoResult = { trashed: [], spared: [], failed: [] };

		for ( let after: number | null = 0; after !== null; ) {
			const page: UndoResult & { next: number | null } = await apiFetch( {
				path: addQueryArgs( `${ ROUTE }/${ importId }`, {
					after,
					includeEdited,
				} ),
				method: 'DELETE',
			} );
			result.trashed.push( ...checkedList< number >( page?.trashed ) );
			result.spared.push( ...page.spared );
			result.failed.push( ...page.failed );
			onProgress( result.trashed.length + result.failed.length );
			if ( page.next === after ) {
				await waitForLock();
			}
			after = page.next;
		}
		return result;
	},
	report: ( { trashed, failed } ) => ( {
		removed: trashed,
		failures: failed.map( ( { postId, message } ) => ( {
			id: postId,
			title: postLabel( postId ),
			message,
		} ) ),
	} ),
} );

export function fetchEarlierImports(): Promise< ImportSummary[] > {
	return apiFetch( { path: ROUTE } );
}

export async function fetchUndoPreview(
	importId: string
): Promise< UndoPreview > {
	const preview: UndoPreview = await apiFetch( {
		path: `${ ROUTE }/${ importId }`,
	} );
	return { ...preview, edited: checkedList( preview?.edited ) };
}
