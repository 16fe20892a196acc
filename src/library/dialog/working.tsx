import { speak } from '@wordpress/a11y';
import { ProgressBar } from '@wordpress/components';
import { useEffect } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';

import { formatNumber } from '../../book/model/format';
import type { Progress } from '../../shared/batch';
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

function ProgressMeter( { done, total }: Progress ) {
	const percent = Math.floor( ( done / total ) * 100 );

	// Announces every 25%, because every batch would flood a screen reader.
	const milestone = percent - ( percent % 25 );
	useEffect( () => {
		if ( milestone > 0 && milestone < 100 ) {
			/* translators: %d: A percentage. */
			speak( sprintf( __( '%d%% done', 'flyleaf' ), milestone ) );
		}
	}, [ milestone ] );

	return (
		<>
			<ProgressBar
				className="flyleaf-dialog__bar"
				aria-label={ __( 'Progress', 'flyleaf' ) }
				value={ percent }
			/>
			<p>
				{ sprintf(
					/* translators: 1: The number of books done so far. 2: The number of all books. */
					__(
						'%1$s of %2$s. Keep this tab open until it ends.',
						'flyleaf'
					),
					formatNumber( done ),
					formatNumber( total )
				) }
			</p>
		</>
	);
}
