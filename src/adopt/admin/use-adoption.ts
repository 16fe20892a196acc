/**
 * The dialog's state machine.
 */
import { useState } from '@wordpress/element';

import { newImportId } from '../../import/send';
import type { Outcome } from '../../library/actions/define';
import { useBatch } from '../../library/dialog/use-batch';
import { errorMessage } from '../../shared/error-message';
import {
	adoptPosts,
	scanPosts,
	undoAdoption,
	withResult,
	type Result,
} from './actions';
import {
	isPost,
	type Adoption,
	type Answers,
	type Approved,
	type Finding,
	type PostOutcome,
} from './model';

/** An adoption that this dialog started. */
export interface Run extends Omit< Result, 'isFinished' > {
	adoptionId: string;
	findings: Finding[];
	/** The ticked rows. The first have their outcomes. */
	rows: Approved[];
}

type State =
	| { step: 'start'; error?: string }
	| { step: 'scanning' | 'adopting' | 'undoing' }
	| { step: 'order'; answers: Answers; findings: Finding[] }
	| { step: 'other-type' | 'preview'; findings: Finding[] }
	| { step: 'summary'; run: Run }
	| { step: 'confirm-undo'; adoption: Adoption; previous: State }
	| { step: 'undone'; adoption: Adoption; result: Result };

export function useAdoption() {
	const [ state, setState ] = useState< State >( { step: 'start' } );
	const batch = useBatch();

	async function scan( answers: Answers ) {
		const options = batch.start();
		setState( { step: 'scanning' } );
		const { findings, error } = await scanPosts( answers, options ).catch(
			( thrown ) => ( { findings: [], error: errorMessage( thrown ) } )
		);

		if ( options.signal.aborted ) {
			setState( { step: 'start' } );
		} else if ( error ) {
			setState( { step: 'start', error } );
		} else if ( findings.some( ( { needsOrder } ) => needsOrder ) ) {
			setState( { step: 'order', answers, findings } );
		} else {
			show( findings );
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
		setState( { step: 'adopting' } );
		const outcome = await adoptPosts( {
			adoptionId: run.adoptionId,
			rows: run.rows.slice( run.outcomes.length ),
			total: run.rows.length,
			...batch.start(),
		} );
		const result = addTo( run.outcomes, outcome );
		setState( { step: 'summary', run: { ...run, ...result } } );
	}

	async function undo( adoption: Adoption, earlier: PostOutcome[] = [] ) {
		const restored = withResult( earlier, 'restored' );
		setState( { step: 'undoing' } );
		const outcome = await undoAdoption( {
			...adoption,
			...batch.start(),
			count: adoption.count - restored.length,
		} );
		const result = addTo( restored, outcome );
		setState( { step: 'undone', adoption, result } );
	}

	return {
		state,
		batch,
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
				error: null,
			} ),
		resume,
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

function addTo( earlier: PostOutcome[], outcome: Outcome< Result > ): Result {
	return outcome.ok
		? {
				...outcome.result,
				outcomes: earlier.concat( outcome.result.outcomes ),
			}
		: { outcomes: earlier, isFinished: false, error: outcome.message };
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
