import { __, _n, sprintf } from '@wordpress/i18n';

import { formatNumber } from '../../../book/model/format';
import { Confirm } from '../../../library/dialog/confirm';
import { Problems } from '../../../library/dialog/problems';
import { UndoResultStep } from '../../../library/dialog/undo-result';
import { postLabel } from '../../../library/review';
import { withResult, type Result } from '../actions';

export function ConfirmUndoAdoption( props: {
	onConfirm: () => void;
	onBack: () => void;
} ) {
	return (
		<Confirm
			{ ...props }
			title={ __( 'Undo this adoption?', 'flyleaf' ) }
			confirmLabel={ __( 'Undo', 'flyleaf' ) }
		>
			<p>
				{ __(
					'The book fields and genres that it filled in are removed, and reviews that it made into posts go back to their plugin. No post is deleted. Fields that you have changed or typed in since then stay.',
					'flyleaf'
				) }
			</p>
		</Confirm>
	);
}

interface SummaryProps {
	result: Result;
	onResume: () => void;
	onBack: () => void;
	onDone: () => void;
}

export function AdoptionUndone( { onBack, ...props }: SummaryProps ) {
	const { outcomes, isFinished } = props.result;
	const count = withResult( outcomes, 'restored' ).length;
	const title = sprintf(
		/* translators: %s: A number of posts. */
		_n( '%s post put back', '%s posts put back', count, 'flyleaf' ),
		formatNumber( count )
	);

	return (
		<UndoResultStep
			{ ...props }
			title={ title }
			next={ {
				children: __( 'Start again', 'flyleaf' ),
				onClick: onBack,
			} }
		>
			{ ! isFinished && <p>{ title }</p> }
			<Problems
				title={ __( 'Not put back', 'flyleaf' ) }
				problems={ withResult( outcomes, 'failed' ).map(
					( { postId, message } ) => ( {
						label: postLabel( postId ),
						message,
					} )
				) }
			/>
		</UndoResultStep>
	);
}
