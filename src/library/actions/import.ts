import apiFetch from '@wordpress/api-fetch';
import { __, sprintf } from '@wordpress/i18n';

import { errorMessage } from '../../shared/error-message';
import { listImports, newImportId, sendRows, undoImport } from '../import/send';
import type {
	ImportSummary,
	SendOptions,
	Transport,
	UndoResult,
} from '../import/send';
import type { RowOutcome } from '../import/types';
import { defineAction } from './define';
import { settings } from './settings';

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
	/** The error that ended the import part of the way through. */
	interruption: string | null;
}

interface UndoRequest {
	importId: string;
	onProgress: ( done: number ) => void;
}

const transport: Transport = ( path, method, data ) =>
	apiFetch( { path, method, data } );

// A transport that shows each answer to a listener.
function watch< Answer >( listener: ( answer: Answer ) => void ): Transport {
	return async ( ...call ) => {
		const answer = await transport( ...call );
		listener( answer as Answer );
		return answer;
	};
}

export const importReviews = defineAction< ImportRequest, ImportResult >( {
	name: 'import',
	can: ( { status } ) =>
		settings.capabilities.createPosts &&
		( status === 'draft' || settings.capabilities.publishPosts ),
	async run( { onProgress, ...request } ) {
		const importId = newImportId();
		const arrived: RowOutcome[] = [];
		let answered = 0;
		const watched = watch( ( batch: RowOutcome[] | null ) => {
			answered += batch?.length ?? 0;
			onProgress( {
				// A row may be sent twice.
				done: Math.min( answered, request.rows.length ),
				isWaiting: batch?.length === 0,
			} );
		} );

		try {
			const outcomes = await sendRows( watched, {
				...request,
				importId,
				onProgress: ( some ) =>
					some.forEach( ( outcome ) => arrived.push( outcome ) ),
			} );
			return { importId, outcomes, interruption: null };
		} catch ( error ) {
			if ( ! arrived.length ) {
				throw error;
			}
			// What did arrive must still be reported, and can be undone.
			const interruption = errorMessage( error );
			return { importId, outcomes: arrived, interruption };
		}
	},
	// The dialog lists failed rows itself: they may be too many for a notice.
	report: ( { outcomes, interruption } ) => ( {
		error:
			interruption ??
			outcomes.find( ( { result } ) => result === 'failed' )?.message,
		created: outcomes.flatMap( ( { result, postId } ) =>
			result === 'created' && postId ? [ postId ] : []
		),
	} ),
} );

export const trashImport = defineAction< UndoRequest, UndoResult >( {
	name: 'undo-import',
	can: () => settings.capabilities.createPosts,
	run( { importId, onProgress } ) {
		let done = 0;
		const watched = watch( ( { trashed, failed }: UndoResult ) => {
			done += trashed.length + failed.length;
			onProgress( done );
		} );
		return undoImport( watched, importId );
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
	return listImports( transport );
}

export function postLabel( postId: number ): string {
	/* translators: %d: A post's id. */
	return sprintf( __( 'Post %d', 'flyleaf' ), postId );
}
