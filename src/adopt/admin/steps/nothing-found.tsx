import { __ } from '@wordpress/i18n';

import { BackButton, Step, StepButton } from '../../../library/dialog/step';

export function NothingFound( props: {
	onBack: () => void;
	onDone: () => void;
} ) {
	return (
		<Step
			title={ __( 'No reviews to adopt', 'flyleaf' ) }
			footer={
				<>
					<BackButton onClick={ props.onBack } />
					<StepButton variant="primary" onClick={ props.onDone }>
						{ __( 'Done', 'flyleaf' ) }
					</StepButton>
				</>
			}
		>
			<p>
				{ __(
					'No post says anything about a book that is not in your library already. To make any post a review, open it and fill in its Book panel.',
					'flyleaf'
				) }
			</p>
		</Step>
	);
}
