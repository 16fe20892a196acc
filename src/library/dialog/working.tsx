import { ProgressBar } from '@wordpress/components';
import { __, _n, sprintf } from '@wordpress/i18n';

import { ProgressMeter } from './progress-meter';
import { Step, StepButton } from './step';
import type { Batch } from './use-batch';

interface Props {
	title: string;
	/** Without it, the bar only shows that work is going on, and there is no Stop. */
	batch?: Batch;
	/** Says why nothing is moving, while the batch waits. */
	waitingText?: string;
	stopLabel?: string;
}

// The step that shows while a long task runs.
export function Working( { title, batch, waitingText, stopLabel }: Props ) {
	const progress = batch?.progress;

	return (
		<Step
			title={ title }
			footer={
				batch && (
					<StepButton
						variant="secondary"
						isBusy={ batch.isStopping }
						disabled={ batch.isStopping }
						accessibleWhenDisabled
						onClick={ batch.stop }
					>
						{ batch.isStopping
							? __( 'Stopping…', 'flyleaf' )
							: ( stopLabel ?? __( 'Stop', 'flyleaf' ) ) }
					</StepButton>
				)
			}
		>
			{ progress?.total ? (
				<ProgressMeter { ...progress } />
			) : (
				<ProgressBar
					className="flyleaf-dialog__bar"
					aria-label={ title }
				/>
			) }
			{ batch && (
				<p>
					<span role="status">
						{ progress?.isWaiting && waitingText }
					</span>{ ' ' }
					{ !! progress?.pause && countdown( progress.pause ) }
				</p>
			) }
		</Step>
	);
}

function countdown( seconds: number ): string {
	return sprintf(
		/* translators: %d: A number of seconds. */
		_n(
			'Going on in %d second.',
			'Going on in %d seconds.',
			seconds,
			'flyleaf'
		),
		seconds
	);
}
