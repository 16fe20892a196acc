import type { ReactNode } from 'react';

import { BackButton, Step, StepButton } from './step';

interface Props {
	title: string;
	confirmLabel: string;
	isDisabled?: boolean;
	onConfirm: () => void;
	onBack: () => void;
	children: ReactNode;
}

// A step that asks before something is removed.
export function Confirm( props: Props ) {
	const { title, confirmLabel, onConfirm, onBack, children } = props;

	return (
		<Step
			title={ title }
			footer={
				<>
					<BackButton onClick={ onBack } />
					<StepButton
						variant="primary"
						isDestructive
						disabled={ props.isDisabled }
						onClick={ onConfirm }
					>
						{ confirmLabel }
					</StepButton>
				</>
			}
		>
			{ children }
		</Step>
	);
}
