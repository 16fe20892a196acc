import apiFetch from '@wordpress/api-fetch';
import { addQueryArgs } from '@wordpress/url';

import { defineAction } from '../../library/actions/define';
import { postLabel } from '../../library/review';
import { settings } from '../../library/settings';
import { checkedList, cursorTask, runBatch } from '../../shared/batch';
import type { BatchOptions, BatchResult, Cursor } from '../../shared/batch';
import { ROUTE, runImport } from '../send';
import type { ImportResult, SendOptions, Transport } from '../send';
import type { Source } from '../types';

export type ImportStatus = SendOptions[ 'status' ];

export interface UndoRequest {
	importId: string;
	/** How many of its reviews are not in the trash. */
	count: number;
	/** Whether the reviews that were edited since go too. */
	includeEdited: boolean;
}

export interface UndoPreview {
	/** How many of the import's reviews are not in the trash, the edited ones included. */
	count: number;
	edited: { postId: number; title: string }[];
}

interface UndoOutcomes {
	trashed: number[];
	spared: number[];
	failed: { postId: number; message: string }[];
}

export type UndoResult = UndoOutcomes & BatchResult;

export interface EarlierImport {
	importId: string;
	source: Source;
	/** When it began, in the site's time zone. */
	date: string;
	/** How many of its reviews are not in the trash. */
	count: number;
}

const transport: Transport = ( path, method, data ) =>
	apiFetch( { path, method, data } );

export const importReviews = defineAction<
	Omit< SendOptions, 'importId' >,
	ImportResult
>( {
	name: 'import',
	can: ( { status } ) =>
		settings.capabilities.createPosts &&
		( status === 'draft' || settings.capabilities.publishPosts ),
	run: ( options ) => runImport( transport, options ),
	// The dialog lists failed rows itself: there may be too many for a notice.
	report: ( { outcomes, error } ) => ( {
		error:
			error ??
			outcomes.find( ( { result } ) => result === 'failed' )?.message,
		created: outcomes.flatMap( ( { result, postId } ) =>
			result === 'created' && postId ? [ postId ] : []
		),
		updated: outcomes.flatMap( ( { updated, postId } ) =>
			updated && postId ? [ postId ] : []
		),
	} ),
} );

export const undoImport = defineAction<
	UndoRequest & BatchOptions,
	UndoResult
>( {
	name: 'undo-import',
	can: () => settings.capabilities.createPosts,
	async run( { importId, count, includeEdited, ...options } ) {
		const all: UndoOutcomes = { trashed: [], spared: [], failed: [] };
		const task = cursorTask( count, async ( after ) => {
			const query = { after, includeEdited };
			const page: UndoOutcomes & Cursor = await apiFetch( {
				path: addQueryArgs( `${ ROUTE }/${ importId }`, query ),
				method: 'DELETE',
			} );
			const trashed = checkedList< number >( page?.trashed );
			const { spared, failed } = page;
			all.trashed.push( ...trashed );
			all.spared.push( ...spared );
			all.failed.push( ...failed );
			return {
				...page,
				count: trashed.length + spared.length + failed.length,
			};
		} );

		return { ...( await runBatch( [ task ], options ) ), ...all };
	},
	report: ( { trashed, failed, error } ) => ( {
		error,
		removed: trashed,
		failures: failed.map( ( { postId, message } ) => ( {
			id: postId,
			title: postLabel( postId ),
			message,
		} ) ),
	} ),
} );

export function fetchEarlierImports(): Promise< EarlierImport[] > {
	return apiFetch( { path: ROUTE } );
}

export async function fetchUndoPreview( importId: string ) {
	const preview: UndoPreview = { count: 0, edited: [] };
	const task = cursorTask( 0, async ( after ) => {
		const page: UndoPreview & Cursor = await apiFetch( {
			path: `${ ROUTE }/${ importId }?after=${ after }`,
		} );
		preview.edited = preview.edited.concat( checkedList( page?.edited ) );
		preview.count += page.count;
		return page;
	} );

	const { error } = await runBatch( [ task ] );
	if ( error ) {
		throw new Error( error );
	}
	return preview;
}
