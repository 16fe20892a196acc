import { __ } from '@wordpress/i18n';

import { BackButton, DoneButton, Step } from '../../../library/dialog/step';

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
					<DoneButton onClick={ props.onDone } />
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
