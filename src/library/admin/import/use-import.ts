/**
 * The steps of an import, and the moves between them.
 */
import { useState } from '@wordpress/element';

import { errorMessage } from '../../../shared/error-message';
import { importReviews, trashImport } from '../../actions/import';
import type {
	ImportResult,
	ImportStatus,
	Progress,
} from '../../actions/import';
import { DateOrderNeeded } from '../../import/read';
import type { UndoResult } from '../../import/send';
import type { DateOrder, ImportFile, ImportRow } from '../../import/types';
import { readFile } from './read-file';

export interface Choice {
	/** The ticked rows. */
	rows: ImportRow[];
	status: ImportStatus;
}

export interface Undoable {
	importId: string;
	count: number;
}

interface Preview {
	name: string;
	found: ImportFile;
}

export type State = { error?: string } & (
	| { step: 'choose' }
	| { step: 'reading' }
	| { step: 'dates'; file: File; example: string }
	| ( { step: 'preview'; choice?: Choice } & Preview )
	| ( { step: 'sending'; total: number; cancel: () => void } & Progress )
	| ( { step: 'summary'; choice: Choice; result: ImportResult } & Preview )
	| { step: 'confirm-undo'; target: Undoable; previous: State }
	| { step: 'undoing'; done: number; total: number }
	| { step: 'undone'; result: UndoResult }
);

export function useImport() {
	const [ state, setState ] = useState< State >( { step: 'choose' } );

	async function read( file: File, dateOrder?: DateOrder ) {
		setState( { step: 'reading' } );
		try {
			const found = await readFile( file, dateOrder );
			setState( { step: 'preview', name: file.name, found } );
		} catch ( error ) {
			setState(
				error instanceof DateOrderNeeded
					? { step: 'dates', file, example: error.example }
					: { step: 'choose', error: errorMessage( error ) }
			);
		}
	}

	async function send( choice: Choice ) {
		if ( state.step !== 'preview' && state.step !== 'summary' ) {
			return;
		}
		const { name, found } = state;
		const { rows } = choice;
		const controller = new AbortController();
		const cancel = () => controller.abort();
		const onProgress = ( progress: Progress ) =>
			setState( {
				step: 'sending',
				...progress,
				total: rows.length,
				cancel,
			} );

		onProgress( { done: 0, isWaiting: false } );
		const outcome = await importReviews( {
			...choice,
			source: found.source,
			fileRows: found.rows,
			signal: controller.signal,
			onProgress,
		} );
		setState(
			outcome.ok
				? {
						step: 'summary',
						name,
						found,
						choice,
						result: outcome.result,
					}
				: {
						step: 'preview',
						name,
						found,
						choice,
						error: outcome.message,
					}
		);
	}

	async function undo( { importId, count }: Undoable ) {
		const onProgress = ( done: number ) =>
			setState( { step: 'undoing', done, total: count } );

		onProgress( 0 );
		const outcome = await trashImport( { importId, onProgress } );
		setState(
			outcome.ok
				? { step: 'undone', result: outcome.result }
				: { ...state, error: outcome.message }
		);
	}

	return {
		state,
		read,
		send,
		undo,
		askToUndo: ( target: Undoable ) =>
			setState( { step: 'confirm-undo', target, previous: state } ),
		back: () =>
			setState(
				state.step === 'confirm-undo'
					? state.previous
					: { step: 'choose' }
			),
	};
}
