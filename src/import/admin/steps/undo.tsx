import { __, _n, sprintf } from '@wordpress/i18n';

import { formatNumber } from '../../../book/model/format';
import { Confirm } from '../../../library/dialog/confirm';
import { Problems } from '../../../library/dialog/problems';
import { DoneButton, Step, StepButton } from '../../../library/dialog/step';
import { postLabel } from '../../../library/review';
import { settings } from '../../../library/settings';
import type { UndoResult } from '../actions';

interface ConfirmProps {
	count: number;
	onConfirm: () => void;
	onBack: () => void;
}

export function ConfirmUndo( { count, ...props }: ConfirmProps ) {
	return (
		<Confirm
			{ ...props }
			title={ sprintf(
				/* translators: %s: A number of reviews. */
				_n(
					'Remove the %s review that this import created?',
					'Remove the %s reviews that this import created?',
					count,
					'flyleaf'
				),
				formatNumber( count )
			) }
			confirmLabel={
				settings.hasTrash
					? __( 'Move to trash', 'flyleaf' )
					: __( 'Delete permanently', 'flyleaf' )
			}
		>
			<p>
				{ __(
					'That includes any you have edited since. Reviews that were already on your site stay, and so do copies that you made.',
					'flyleaf'
				) }{ ' ' }
				{ settings.hasTrash
					? __( 'You can restore them from the trash.', 'flyleaf' )
					: __(
							'This site has no trash, so they cannot be restored.',
							'flyleaf'
						) }
			</p>
		</Confirm>
	);
}

interface SummaryProps extends UndoResult {
	onBack: () => void;
	onDone: () => void;
}

export function UndoSummary( props: SummaryProps ) {
	const { trashed, failed, onBack, onDone } = props;

	return (
		<Step
			title={ sprintf(
				/* translators: %s: A number of reviews. */
				_n(
					'%s review removed',
					'%s reviews removed',
					trashed.length,
					'flyleaf'
				),
				formatNumber( trashed.length )
			) }
			footer={
				<>
					<StepButton variant="tertiary" onClick={ onBack }>
						{ __( 'Import a file', 'flyleaf' ) }
					</StepButton>
					<DoneButton onClick={ onDone } />
				</>
			}
		>
			<Problems
				title={ __( 'Not removed', 'flyleaf' ) }
				problems={ failed.map( ( { postId, message } ) => ( {
					label: postLabel( postId ),
					message,
				} ) ) }
			/>
		</Step>
	);
}
