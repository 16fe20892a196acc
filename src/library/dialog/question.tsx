import { __ } from '@wordpress/i18n';
import type { ReactNode } from 'react';

import { BackButton, Step, StepButton } from './step';

interface Props {
	title: string;
	/** Says why the owner cannot continue yet. */
	problem?: string;
	canContinue?: boolean;
	onContinue: () => void;
	onBack: () => void;
	children: ReactNode;
}

// A step that needs an answer before the task can go on.
export function Question( props: Props ) {
	const { title, problem, canContinue = ! problem, children } = props;

	return (
		<Step
			title={ title }
			footer={
				<>
					<p className="flyleaf-dialog__problem" role="status">
						{ problem }
					</p>
					<BackButton onClick={ props.onBack } />
					<StepButton
						variant="primary"
						disabled={ ! canContinue }
						onClick={ props.onContinue }
					>
						{ __( 'Continue', 'flyleaf' ) }
					</StepButton>
				</>
			}
		>
			{ children }
		</Step>
	);
}
