/**
 * The import dialog's state machine.
 */
import { useState } from '@wordpress/element';

import { useBatch } from '../../library/dialog/use-batch';
import { errorMessage } from '../../shared/error-message';
import { hasGuesses } from '../read/columns/sheet';
import { DateOrderNeeded } from '../read/errors';
import type { ImportResult } from '../send';
import type { ImportFile, ImportRow } from '../types';
import {
	fetchUndoPreview,
	importReviews,
	undoImport,
	type ImportStatus,
	type UndoPreview,
	type UndoRequest,
	type UndoResult,
} from './actions';
import { readFile, type OpenFile } from './read-file';

export interface ImportOptions {
	/** The checked rows. */
	rows: ImportRow[];
	status: ImportStatus;
}

/** A step about the chosen file. */
interface FileStep {
	file: OpenFile;
	/** Where Back leads. */
	previous: State;
}

interface Preview extends FileStep {
	parsed: ImportFile;
}

interface Attempt extends Preview {
	options: ImportOptions;
}

type State = { error?: string } & (
	| { step: 'choose' | 'reading' | 'sending' | 'checking-undo' | 'undoing' }
	| ( { step: 'encoding' | 'columns' } & FileStep )
	| ( { step: 'dates'; example: string } & FileStep )
	| ( { step: 'preview'; options?: ImportOptions } & Preview )
	| ( { step: 'summary'; result: ImportResult } & Attempt )
	| { step: 'confirm-undo'; target: UndoTarget; previous: State }
	| { step: 'undone'; request: UndoRequest; result: UndoResult }
);

type UndoTarget = UndoPreview & { importId: string };

// The first question that is still open, or else the preview.
async function nextStep( file: OpenFile, previous: State ): Promise< State > {
	if ( file.sheet.encoding.isGuess ) {
		return { step: 'encoding', file, previous };
	}
	if ( hasGuesses( file.sheet ) && ! file.choices.mapping ) {
		return { step: 'columns', file, previous };
	}
	try {
		const parsed = await readFile( file );
		return { step: 'preview', file, previous, parsed };
	} catch ( error ) {
		if ( error instanceof DateOrderNeeded ) {
			return { step: 'dates', file, previous, example: error.example };
		}
		throw error;
	}
}

// After "Import the rest", the first part's reviews are already there, but it is this import that created them.
function withEarlier(
	result: ImportResult,
	earlier: ImportResult
): ImportResult {
	const outcomes = new Map(
		[
			...earlier.outcomes,
			...result.outcomes,
			...earlier.outcomes.filter(
				( each ) => each.result === 'created' || each.updated
			),
		].map( ( outcome ) => [ outcome.line, outcome ] )
	);
	return { ...result, outcomes: [ ...outcomes.values() ] };
}

export function useImport() {
	const [ state, setState ] = useState< State >( { step: 'choose' } );
	const batch = useBatch();

	// Shows a step until the next is ready. After an error, the current one comes back.
	async function wait( during: State, next: () => Promise< State > ) {
		setState( during );
		try {
			setState( await next() );
		} catch ( error ) {
			setState( { ...state, error: errorMessage( error ) } );
		}
	}

	function advance( opening: OpenFile | Promise< OpenFile > ) {
		return wait( { step: 'reading' }, async () => {
			const file = await opening;
			// Going back shows the answer that was given.
			const previous: State =
				'file' in state
					? { ...state, file, error: undefined }
					: { step: 'choose' };
			return nextStep( file, previous );
		} );
	}

	async function send( options: ImportOptions ) {
		if ( state.step !== 'preview' && state.step !== 'summary' ) {
			return;
		}
		const { file, parsed, previous } = state;

		setState( { step: 'sending' } );
		const outcome = await importReviews( {
			...options,
			...batch.start(),
			source: parsed.source,
			fileRows: parsed.rows,
		} );
		const attempt = { file, parsed, previous, options };
		if ( state.step === 'summary' ) {
			const result = outcome.ok
				? withEarlier( outcome.result, state.result )
				: { ...state.result, error: outcome.message };
			setState( { ...attempt, step: 'summary', result } );
		} else if ( outcome.ok ) {
			setState( { ...attempt, step: 'summary', result: outcome.result } );
		} else {
			setState( { ...attempt, step: 'preview', error: outcome.message } );
		}
	}

	function confirmUndo( importId: string ) {
		return wait( { step: 'checking-undo' }, async () => ( {
			step: 'confirm-undo',
			target: { importId, ...( await fetchUndoPreview( importId ) ) },
			previous: { ...state, error: undefined },
		} ) );
	}

	function undo( request: UndoRequest, earlier: number[] = [] ) {
		return wait( { step: 'undoing' }, async () => {
			const count = request.count - earlier.length;
			const outcome = await undoImport( {
				...request,
				...batch.start(),
				count,
			} );
			if ( ! outcome.ok ) {
				throw new Error( outcome.message );
			}
			const trashed = earlier.concat( outcome.result.trashed );
			const result = { ...outcome.result, trashed };
			return { step: 'undone', request, result };
		} );
	}

	return {
		state,
		batch,
		advance,
		changeColumns: ( file: OpenFile ) =>
			setState( { step: 'columns', file, previous: state } ),
		send,
		undo,
		confirmUndo,
		back: () =>
			setState(
				'previous' in state ? state.previous : { step: 'choose' }
			),
	};
}
