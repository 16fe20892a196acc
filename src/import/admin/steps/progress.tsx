import { ProgressBar } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';

import type { Progress } from '../actions';
import {
	ProgressMeter,
	type Count,
} from '../../../library/dialog/progress-meter';
import { Step, StepButton } from '../../../library/dialog/step';

export function Reading() {
	const title = __( 'Reading the file…', 'flyleaf' );
	return (
		<Step title={ title }>
			<ProgressBar className="flyleaf-dialog__bar" aria-label={ title } />
		</Step>
	);
}

export function Undoing( { done, total }: Count ) {
	return (
		<Step title={ __( 'Undoing the import…', 'flyleaf' ) }>
			<ProgressMeter done={ done } total={ total } />
		</Step>
	);
}

interface Props extends Count, Progress {
	cancel: () => void;
}

export function Sending( { done, total, isWaiting, cancel }: Props ) {
	const [ isStopping, setIsStopping ] = useState( false );

	return (
		<Step
			title={ __( 'Importing…', 'flyleaf' ) }
			footer={
				<StepButton
					variant="secondary"
					isBusy={ isStopping }
					disabled={ isStopping }
					accessibleWhenDisabled
					onClick={ () => {
						setIsStopping( true );
						cancel();
					} }
				>
					{ isStopping
						? __( 'Stopping…', 'flyleaf' )
						: __( 'Cancel', 'flyleaf' ) }
				</StepButton>
			}
		>
			<ProgressMeter done={ done } total={ total } />
			<p role="status">
				{ isWaiting &&
					__(
						'Another import is running. This one waits its turn.',
						'flyleaf'
					) }
			</p>
		</Step>
	);
}
