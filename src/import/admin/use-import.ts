/**
 * The import dialog's state machine.
 */
import { useState } from '@wordpress/element';

import { errorMessage } from '../../shared/error-message';
import { DateOrderNeeded } from '../read/errors';
import type { DateOrder, ImportFile, ImportRow } from '../types';
import {
	importReviews,
	undoImport,
	type ImportResult,
	type ImportStatus,
	type Progress,
	type UndoResult,
} from './actions';
import { readFile } from './read-file';

export interface ImportOptions {
	/** The checked rows. */
	rows: ImportRow[];
	status: ImportStatus;
}

export interface UndoTarget {
	importId: string;
	count: number;
}

interface Preview {
	name: string;
	parsed: ImportFile;
}

export type State = { error?: string } & (
	| { step: 'choose' }
	| { step: 'reading' }
	| { step: 'dates'; file: File; example: string }
	| ( { step: 'preview'; options?: ImportOptions } & Preview )
	| ( { step: 'sending'; total: number; cancel: () => void } & Progress )
	| ( {
			step: 'summary';
			options: ImportOptions;
			result: ImportResult;
	  } & Preview )
	| { step: 'confirm-undo'; target: UndoTarget; previous: State }
	| { step: 'undoing'; done: number; total: number }
	| { step: 'undone'; result: UndoResult }
);

export function useImport() {
	const [ state, setState ] = useState< State >( { step: 'choose' } );

	async function read( file: File, dateOrder?: DateOrder ) {
		setState( { step: 'reading' } );
		try {
			const parsed = await readFile( file, dateOrder );
			setState( { step: 'preview', name: file.name, parsed } );
		} catch ( error ) {
			setState(
				error instanceof DateOrderNeeded
					? { step: 'dates', file, example: error.example }
					: { step: 'choose', error: errorMessage( error ) }
			);
		}
	}

	async function send( options: ImportOptions ) {
		if ( state.step !== 'preview' && state.step !== 'summary' ) {
			return;
		}
		const { name, parsed } = state;
		const { rows } = options;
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
			...options,
			source: parsed.source,
			fileRows: parsed.rows,
			signal: controller.signal,
			onProgress,
		} );
		const previous = { name, parsed, options };
		setState(
			outcome.ok
				? { ...previous, step: 'summary', result: outcome.result }
				: { ...previous, step: 'preview', error: outcome.message }
		);
	}

	async function undo( { importId, count }: UndoTarget ) {
		const onProgress = ( done: number ) =>
			setState( { step: 'undoing', done, total: count } );

		onProgress( 0 );
		const outcome = await undoImport( { importId, onProgress } );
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
		confirmUndo: ( target: UndoTarget ) =>
			setState( { step: 'confirm-undo', target, previous: state } ),
		back: () =>
			setState(
				state.step === 'confirm-undo'
					? state.previous
					: { step: 'choose' }
			),
	};
}
