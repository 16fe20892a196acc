import { __ } from '@wordpress/i18n';

import { ErrorNotice } from './error-notice';
import { Step, StepButton } from './step';
import { Working } from './working';

interface Props {
	error?: string;
	reload: () => void;
}

// Stands in for a step until `useFetched()` has its data.
export function Loading( { error, reload }: Props ) {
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
		<Working title={ __( 'Loading…', 'flyleaf' ) } />
	);
}
