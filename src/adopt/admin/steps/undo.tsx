import { __, _n, sprintf } from '@wordpress/i18n';

import { formatNumber } from '../../../book/model/format';
import { Confirm } from '../../../library/dialog/confirm';
import { ErrorNotice } from '../../../library/dialog/error-notice';
import { Problems } from '../../../library/dialog/problems';
import { DoneButton, Step, StepButton } from '../../../library/dialog/step';
import { postLabel } from '../../../library/review';
import { withResult, type Result } from '../actions';

export function ConfirmUndo( props: {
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

interface SummaryProps extends Result {
	onRetry: () => void;
	onBack: () => void;
	onDone: () => void;
}

export function UndoSummary( props: SummaryProps ) {
	const { outcomes, interruption, onRetry, onBack, onDone } = props;
	const count = withResult( outcomes, 'restored' ).length;

	return (
		<Step
			title={
				interruption && ! count
					? __( 'Undo stopped', 'flyleaf' )
					: sprintf(
							/* translators: %s: A number of posts. */
							_n(
								'%s post put back',
								'%s posts put back',
								count,
								'flyleaf'
							),
							formatNumber( count )
						)
			}
			footer={
				<>
					<StepButton
						variant="tertiary"
						onClick={ interruption ? onRetry : onBack }
					>
						{ interruption
							? __( 'Undo the rest', 'flyleaf' )
							: __( 'Start again', 'flyleaf' ) }
					</StepButton>
					<DoneButton onClick={ onDone } />
				</>
			}
		>
			<ErrorNotice message={ interruption } />
			<Problems
				title={ __( 'Not put back', 'flyleaf' ) }
				problems={ withResult( outcomes, 'failed' ).map(
					( { postId, message } ) => ( {
						label: postLabel( postId ),
						message,
					} )
				) }
			/>
		</Step>
	);
}
