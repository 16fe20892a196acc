import { ProgressBar } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { ReactNode } from 'react';

import { ProgressMeter, type Count } from './progress-meter';
import { Step, StepButton } from './step';

interface Props {
	title: string;
	/** Without it, the bar only shows that work is going on. */
	count?: Count;
	/** Says why nothing is moving, while that is so. */
	status?: string | false;
	/** Adds a button that stops the work after its current request. */
	onStop?: () => void;
	stopLabel?: string;
	/** Follows the status, and is not announced. */
	children?: ReactNode;
}

// The step that shows while a long task runs.
export function Working( props: Props ) {
	const { title, count, status, onStop, stopLabel, children } = props;
	const [ isStopping, setIsStopping ] = useState( false );

	return (
		<Step
			title={ title }
			footer={
				onStop && (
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
							: ( stopLabel ?? __( 'Stop', 'flyleaf' ) ) }
					</StepButton>
				)
			}
		>
			{ count?.total ? (
				<ProgressMeter { ...count } />
			) : (
				<ProgressBar
					className="flyleaf-dialog__bar"
					aria-label={ title }
				/>
			) }
			{ status !== undefined && (
				<p>
					<span role="status">{ status }</span> { children }
				</p>
			) }
		</Step>
	);
}
