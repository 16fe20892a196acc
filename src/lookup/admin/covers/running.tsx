import { useState } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';

import { ProgressMeter } from '../../../library/dialog/progress-meter';
import { Step, StepButton } from '../../../library/dialog/step';
import type { Progress } from './run';

export function Running( props: Progress & { onStop: () => void } ) {
	const { done, total, pause, onStop } = props;
	const [ isStopping, setIsStopping ] = useState( false );

	return (
		<Step
			title={ __( 'Looking up your books…', 'flyleaf' ) }
			footer={
				<StepButton
					variant="secondary"
					isBusy={ isStopping }
					disabled={ isStopping }
					accessibleWhenDisabled
					onClick={ () => {
						setIsStopping( true );
						onStop();
					} }
				>
					{ isStopping
						? __( 'Stopping…', 'flyleaf' )
						: __( 'Stop', 'flyleaf' ) }
				</StepButton>
			}
		>
			<ProgressMeter done={ done } total={ total } />
			<p>
				<span role="status">
					{ !! pause && __( 'Waiting for Open Library.', 'flyleaf' ) }
				</span>{ ' ' }
				{ /* Outside the live region, which would read out every second. */ }
				{ !! pause &&
					sprintf(
						/* translators: %d: A number of seconds. */
						_n(
							'Going on in %d second.',
							'Going on in %d seconds.',
							pause,
							'flyleaf'
						),
						pause
					) }
			</p>
		</Step>
	);
}
