import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';

import { Dialog } from '../../../library/dialog/dialog';
import { Loading } from '../../../library/dialog/loading';
import { useBatch } from '../../../library/dialog/use-batch';
import { useFetched } from '../../../library/dialog/use-fetched';
import { Working } from '../../../library/dialog/working';
import { fetchQueues, type Filled } from '../../api';
import { lookUpLibrary } from '../actions';
import type { RunInput, RunResult } from '../batches';
import { Choose } from './choose';
import { Plan } from './plan';
import { countFresh } from './queues';
import { LookupSummary } from './summary';

type State =
	| { step: 'first' | 'plan' | 'running' | 'loading' | 'summary' }
	| { step: 'choose'; index: number };

export function CoversDialog( { onClose }: { onClose: () => void } ) {
	const { data: queues, ...loading } = useFetched( fetchQueues );
	const [ state, setState ] = useState< State >( { step: 'first' } );
	const [ result, setResult ] = useState< RunResult >();
	const batch = useBatch();

	// The totals cover everything since the dialog opened.
	function record( reviews: Filled[], rest?: Partial< RunResult > ) {
		setResult( ( before ) => ( {
			isFinished: true,
			error: null,
			...before,
			...rest,
			reviews: [ ...( before?.reviews ?? [] ), ...reviews ],
		} ) );
	}

	async function summarise() {
		setState( { step: 'loading' } );
		await loading.reload();
		setState( { step: 'summary' } );
	}

	async function start( input: RunInput ) {
		setState( { step: 'running' } );
		const outcome = await lookUpLibrary( { ...input, ...batch.start() } );
		if ( outcome.ok ) {
			record( outcome.result.reviews, outcome.result );
		}
		await summarise();
	}

	function currentStep() {
		if ( state.step === 'running' ) {
			return (
				<Working
					title={ __( 'Looking up your books…', 'flyleaf' ) }
					batch={ batch }
					waitingText={ __( 'Waiting for Open Library.', 'flyleaf' ) }
				/>
			);
		}
		if ( ! queues || state.step === 'loading' ) {
			return <Loading { ...loading } />;
		}

		const choose = ( index: number ) =>
			index < queues.choice.length
				? setState( { step: 'choose', index } )
				: summarise();

		if ( state.step === 'choose' ) {
			return (
				<Choose
					key={ state.index }
					ids={ queues.choice }
					index={ state.index }
					onNext={ ( saved ) => {
						record( saved );
						choose( state.index + 1 );
					} }
				/>
			);
		}
		return state.step === 'plan' ||
			( state.step === 'first' && countFresh( queues ) ) ? (
			<Plan queues={ queues } onStart={ start } onClose={ onClose } />
		) : (
			<LookupSummary
				queues={ queues }
				result={ result }
				onChoose={ () => choose( 0 ) }
				onClose={ onClose }
				onContinue={ () => setState( { step: 'plan' } ) }
			/>
		);
	}

	return (
		<Dialog
			className="flyleaf-covers"
			title={ __( 'Get covers and details', 'flyleaf' ) }
			isWriting={ state.step === 'running' }
			onClose={ onClose }
		>
			{ currentStep() }
		</Dialog>
	);
}
