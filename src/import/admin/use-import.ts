/**
 * The import dialog's state machine.
 */
import { useState } from '@wordpress/element';

import { useBatch } from '../../library/dialog/use-batch';
import { errorMessage } from '../../shared/error-message';
import type { Choices } from '../read';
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
import { openFile, readFile, reopenFile, type OpenFile } from './read-file';

export interface ImportOptions {
	/** The checked rows. */
	rows: ImportRow[];
	status: ImportStatus;
}

interface UndoTarget extends UndoPreview {
	importId: string;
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

export type State = { error?: string } & (
	| { step: 'choose' }
	| { step: 'reading' }
	| ( { step: 'encoding' } & FileStep )
	| ( { step: 'columns' } & FileStep )
	| ( { step: 'dates'; example: string } & FileStep )
	| ( { step: 'preview'; options?: ImportOptions } & Preview )
	| { step: 'sending' }
	| ( {
			step: 'summary';
			options: ImportOptions;
			result: ImportResult;
	  } & Preview )
	| { step: 'checking-undo' }
	| { step: 'confirm-undo'; target: UndoTarget; previous: State }
	| { step: 'undoing' }
	| { step: 'undone'; request: UndoRequest; result: UndoResult }
);

// The first question that is still open, or else the preview.
async function nextStep( file: OpenFile, previous: State ): Promise< State > {
	if ( file.sheet.encoding.isGuess ) {
		return { step: 'encoding', file, previous };
	}
	if ( hasGuesses( file.sheet ) && ! file.choices.mapping ) {
		return { step: 'columns', file, previous };
	}
	try {
		return {
			step: 'preview',
			file,
			previous,
			parsed: await readFile( file ),
		};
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

	async function advance( opening: OpenFile | Promise< OpenFile > ) {
		setState( { step: 'reading' } );
		try {
			const file = await opening;
			// Going back shows the answer that was given.
			const previous: State =
				'file' in state
					? { ...state, file, error: undefined }
					: { step: 'choose' };
			setState( await nextStep( file, previous ) );
		} catch ( error ) {
			setState( { ...state, error: errorMessage( error ) } );
		}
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
			return;
		}
		setState(
			outcome.ok
				? { ...attempt, step: 'summary', result: outcome.result }
				: { ...attempt, step: 'preview', error: outcome.message }
		);
	}

	async function confirmUndo( importId: string ) {
		setState( { step: 'checking-undo' } );
		try {
			const target = {
				importId,
				...( await fetchUndoPreview( importId ) ),
			};
			const previous = { ...state, error: undefined };
			setState( { step: 'confirm-undo', target, previous } );
		} catch ( error ) {
			setState( { ...state, error: errorMessage( error ) } );
		}
	}

	async function undo( request: UndoRequest, trashedEarlier: number[] = [] ) {
		setState( { step: 'undoing' } );
		const outcome = await undoImport( {
			...request,
			...batch.start(),
			count: request.count - trashedEarlier.length,
		} );
		if ( ! outcome.ok ) {
			setState( { ...state, error: outcome.message } );
			return;
		}
		const trashed = trashedEarlier.concat( outcome.result.trashed );
		setState( {
			step: 'undone',
			request,
			result: { ...outcome.result, trashed },
		} );
	}

	return {
		state,
		batch,
		open: ( file: File ) => advance( openFile( file ) ),
		reopen: ( file: OpenFile, encoding: string ) =>
			advance( reopenFile( file, encoding ) ),
		answer: ( file: OpenFile, choices: Choices ) =>
			advance( { ...file, choices } ),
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
