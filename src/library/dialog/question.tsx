import { __ } from '@wordpress/i18n';
import type { ReactNode } from 'react';

import { BackButton, Step, StepButton } from './step';

interface Props {
	title: string;
	canContinue: boolean;
	onContinue: () => void;
	onBack: () => void;
	children: ReactNode;
}

// A step that needs an answer before the task can go on.
export function Question( props: Props ) {
	const { title, canContinue, onContinue, onBack, children } = props;

	return (
		<Step
			title={ title }
			footer={
				<>
					<BackButton onClick={ onBack } />
					<StepButton
						variant="primary"
						disabled={ ! canContinue }
						accessibleWhenDisabled
						onClick={ onContinue }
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
