/**
 * The dialog's state machine.
 */
import { useEffect, useRef, useState } from '@wordpress/element';

import { newImportId } from '../../import/send';
import type { Outcome } from '../../library/actions/define';
import type { Count } from '../../library/dialog/progress-meter';
import { errorMessage } from '../../shared/error-message';
import {
	adoptPosts,
	undoAdoption,
	type Progress,
	type Result,
} from './actions';
import { saveAnswers, scanPosts } from './api';
import { isPost } from './findings';
import type { Adoption, Answers, Approved, Finding } from './types';

/** An adoption that this dialog started. */
export interface Run extends Result {
	adoptionId: string;
	findings: Finding[];
	/** The ticked rows. The first have their outcomes. */
	rows: Approved[];
}

export type State =
	| { step: 'start'; error?: string }
	| { step: 'scanning'; count?: Count }
	| { step: 'order'; answers: Answers; findings: Finding[] }
	| { step: 'other-type' | 'preview'; findings: Finding[] }
	| ( { step: 'adopting' | 'undoing'; total: number } & Progress )
	| { step: 'summary'; run: Run }
	| { step: 'confirm-undo'; adoption: Adoption; previous: State }
	| { step: 'undone'; adoption: Adoption; result: Result };

export function useAdoption() {
	const [ state, setState ] = useState< State >( { step: 'start' } );
	const controllerRef = useRef< AbortController >();
	const stop = () => controllerRef.current?.abort();
	useEffect( () => () => controllerRef.current?.abort(), [] );

	function newSignal() {
		controllerRef.current = new AbortController();
		return controllerRef.current.signal;
	}

	async function scan( answers: Answers ) {
		const signal = newSignal();
		const onProgress = ( count?: Count ) =>
			setState( { step: 'scanning', count } );

		onProgress();
		try {
			await saveAnswers( answers );
			const findings = await scanPosts( answers, signal, onProgress );
			if ( findings.some( ( { needsOrder } ) => needsOrder ) ) {
				setState( { step: 'order', answers, findings } );
			} else {
				show( findings );
			}
		} catch ( error ) {
			setState( {
				step: 'start',
				error: signal.aborted ? undefined : errorMessage( error ),
			} );
		}
	}

	function show( findings: Finding[] ) {
		setState( {
			step: findings.every( isPost ) ? 'preview' : 'other-type',
			findings,
		} );
	}

	// The rest of a stopped run keeps its ID, so that one Undo reverses it all.
	async function resume( run: Run ) {
		const before = run.outcomes.length;
		const onProgress = ( { done, isWaiting }: Progress ) =>
			setState( {
				step: 'adopting',
				done: before + done,
				total: run.rows.length,
				isWaiting,
			} );

		onProgress( { done: 0, isWaiting: false } );
		const { outcomes, interruption } = resultOf(
			await adoptPosts( {
				adoptionId: run.adoptionId,
				rows: run.rows.slice( before ),
				signal: newSignal(),
				onProgress,
			} )
		);
		setState( {
			step: 'summary',
			run: {
				...run,
				outcomes: run.outcomes.concat( outcomes ),
				interruption,
			},
		} );
	}

	async function undo( adoption: Adoption ) {
		const onProgress = ( progress: Progress ) =>
			setState( {
				step: 'undoing',
				total: Math.max( adoption.count, progress.done ),
				...progress,
			} );

		onProgress( { done: 0, isWaiting: false } );
		const outcome = await undoAdoption( {
			adoptionId: adoption.adoptionId,
			onProgress,
		} );
		setState( { step: 'undone', adoption, result: resultOf( outcome ) } );
	}

	return {
		state,
		scan,
		show,
		preview: ( findings: Finding[] ) =>
			setState( { step: 'preview', findings } ),
		adopt: ( findings: Finding[], rows: Approved[] ) =>
			resume( {
				adoptionId: newImportId(),
				findings,
				rows,
				outcomes: [],
				interruption: null,
			} ),
		resume,
		stop,
		confirmUndo: ( adoption: Adoption ) =>
			setState( { step: 'confirm-undo', adoption, previous: state } ),
		undo,
		back: () =>
			setState(
				state.step === 'confirm-undo'
					? state.previous
					: { step: 'start' }
			),
	};
}

function resultOf( outcome: Outcome< Result > ): Result {
	return outcome.ok
		? outcome.result
		: { outcomes: [], interruption: outcome.message };
}

// Whether a stopped run holds ticks and corrections that the site does not have.
export function hasRowsLeft( state: State ): boolean {
	if ( state.step === 'confirm-undo' ) {
		return hasRowsLeft( state.previous );
	}
	return (
		state.step === 'summary' &&
		state.run.outcomes.length < state.run.rows.length
	);
}
