import { Notice, ProgressBar } from '@wordpress/components';
import { __ } from '@wordpress/i18n';

import { Step, StepButton } from './step';

interface Props {
	error?: string;
	reload: () => void;
}

// Stands in for a step until `useFetched()` has its data.
export function Loading( { error, reload }: Props ) {
	const title = __( 'Loading…', 'flyleaf' );

	return error ? (
		<Step
			key="error"
			title={ __( 'This could not be loaded', 'flyleaf' ) }
			footer={
				<StepButton variant="primary" onClick={ reload }>
					{ __( 'Try again', 'flyleaf' ) }
				</StepButton>
			}
		>
			<ErrorNotice message={ error } />
		</Step>
	) : (
		<Step title={ title }>
			<ProgressBar className="flyleaf-dialog__bar" aria-label={ title } />
		</Step>
	);
}

export function ErrorNotice( { message }: { message?: string | null } ) {
	return message ? (
		<Notice status="error" isDismissible={ false }>
			{ message }
		</Notice>
	) : null;
}
