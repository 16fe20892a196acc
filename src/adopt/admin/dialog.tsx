import { useEffect } from '@wordpress/element';
import { __ } from '@wordpress/i18n';

import { Confirm } from '../../library/dialog/confirm';
import { Dialog } from '../../library/dialog/dialog';
import { useWork } from '../../library/dialog/use-unsaved-work';
import { Working } from '../../library/dialog/working';
import { NothingFound, Preview } from './steps/preview';
import { OrderQuestion, OtherTypeQuestion } from './steps/questions';
import { Start } from './steps/start';
import { AdoptionSummary, AdoptionUndone } from './steps/summary';
import { hasRowsLeft, useAdoption } from './use-adoption';

export function AdoptDialog( props: { title: string; onClose: () => void } ) {
	const flow = useAdoption();
	const { step } = flow.state;

	return (
		<Dialog
			{ ...props }
			className="flyleaf-adopt"
			isWriting={ step === 'adopting' || step === 'undoing' }
			hasChanges={ hasRowsLeft( flow.state ) }
		>
			<AdoptionStep key={ step } flow={ flow } onDone={ props.onClose } />
		</Dialog>
	);
}

function AdoptionStep( props: {
	flow: ReturnType< typeof useAdoption >;
	onDone: () => void;
} ) {
	const { flow, onDone } = props;
	const { state, back: onBack } = flow;
	const { confirm, setIsEdited } = useWork();

	// By the next step, an answer has been used or discarded.
	useEffect( () => setIsEdited( false ), [ setIsEdited ] );

	switch ( state.step ) {
		case 'start':
			return (
				<Start
					error={ state.error }
					onScan={ flow.scan }
					onUndo={ flow.confirmUndo }
				/>
			);
		case 'scanning':
			return (
				<Working
					title={ __( 'Reading your posts…', 'flyleaf' ) }
					batch={ flow.batch }
					waitingText={ __( 'Waiting for your site.', 'flyleaf' ) }
				/>
			);
		case 'order':
			return (
				<OrderQuestion
					findings={ state.findings }
					onAnswer={ ( order ) =>
						order
							? flow.scan( { ...state.answers, order } )
							: flow.show( state.findings )
					}
					onBack={ onBack }
				/>
			);
		case 'other-type':
			return (
				<OtherTypeQuestion
					findings={ state.findings }
					onAnswer={ flow.preview }
					onBack={ onBack }
				/>
			);
		case 'preview':
			return state.findings.length ? (
				<Preview
					findings={ state.findings }
					onAdopt={ ( rows ) => flow.adopt( state.findings, rows ) }
					onBack={ () => confirm( onBack ) }
				/>
			) : (
				<NothingFound onBack={ onBack } onDone={ onDone } />
			);
		case 'adopting':
		case 'undoing':
			return (
				<Working
					title={
						state.step === 'adopting'
							? __( 'Adopting…', 'flyleaf' )
							: __( 'Undoing the adoption…', 'flyleaf' )
					}
					batch={ flow.batch }
					waitingText={ __(
						'Another adoption is running. This one waits its turn.',
						'flyleaf'
					) }
				/>
			);
		case 'summary':
			return (
				<AdoptionSummary
					run={ state.run }
					onResume={ () => flow.resume( state.run ) }
					onUndo={ flow.confirmUndo }
					onDone={ () => confirm( onDone ) }
				/>
			);
		case 'confirm-undo':
			return (
				<Confirm
					title={ __( 'Undo this adoption?', 'flyleaf' ) }
					confirmLabel={ __( 'Undo', 'flyleaf' ) }
					onConfirm={ () => flow.undo( state.adoption ) }
					onBack={ onBack }
				>
					<p>
						{ __(
							'The book fields and genres that it filled in are removed, and reviews that it made into posts go back to their plugin. No post is deleted. Fields that you have changed or typed in since then stay.',
							'flyleaf'
						) }
					</p>
				</Confirm>
			);
		case 'undone':
			return (
				<AdoptionUndone
					result={ state.result }
					onResume={ () =>
						flow.undo( state.adoption, state.result.outcomes )
					}
					onBack={ onBack }
					onDone={ onDone }
				/>
			);
	}
}
