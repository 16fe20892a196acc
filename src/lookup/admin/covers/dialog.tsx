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

/** A number is the index of the book whose cover is being chosen. */
type Stage = 'first' | 'plan' | 'running' | 'loading' | 'summary' | number;

export function CoversDialog( { onClose }: { onClose: () => void } ) {
	const { data: queues, ...loading } = useFetched( fetchQueues );
	const [ stage, setStage ] = useState< Stage >( 'first' );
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
		setStage( 'loading' );
		await loading.reload();
		setStage( 'summary' );
	}

	async function start( input: RunInput ) {
		setStage( 'running' );
		const outcome = await lookUpLibrary( { ...input, ...batch.start() } );
		if ( outcome.ok ) {
			record( outcome.result.reviews, outcome.result );
		}
		await summarise();
	}

	function currentStep() {
		if ( stage === 'running' ) {
			return (
				<Working
					title={ __( 'Looking up your books…', 'flyleaf' ) }
					batch={ batch }
					waitingText={ __( 'Waiting for Open Library.', 'flyleaf' ) }
				/>
			);
		}
		if ( ! queues || stage === 'loading' ) {
			return <Loading { ...loading } />;
		}

		const choose = ( index: number ) =>
			index < queues.choice.length ? setStage( index ) : summarise();

		if ( typeof stage === 'number' ) {
			return (
				<Choose
					key={ stage }
					ids={ queues.choice }
					index={ stage }
					onNext={ ( saved ) => {
						record( saved );
						choose( stage + 1 );
					} }
				/>
			);
		}
		return stage === 'plan' ||
			( stage === 'first' && countFresh( queues ) ) ? (
			<Plan queues={ queues } onStart={ start } onClose={ onClose } />
		) : (
			<LookupSummary
				queues={ queues }
				result={ result }
				onChoose={ () => choose( 0 ) }
				onClose={ onClose }
				onContinue={ () => setStage( 'plan' ) }
			/>
		);
	}

	return (
		<Dialog
			className="flyleaf-covers"
			title={ __( 'Get covers and details', 'flyleaf' ) }
			isWriting={ stage === 'running' }
			onClose={ onClose }
		>
			{ currentStep() }
		</Dialog>
	);
}
