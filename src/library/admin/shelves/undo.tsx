import { __ } from '@wordpress/i18n';

import type { UndoResult } from '../../actions/shelves';
import { Confirm } from '../../dialog/confirm';
import { Problems } from '../../dialog/problems';
import { UndoResultStep } from '../../dialog/undo-result';

export function ConfirmUndoSort( props: {
	onConfirm: () => void;
	onBack: () => void;
} ) {
	return (
		<Confirm
			{ ...props }
			title={ __( 'Undo this sort?', 'flyleaf' ) }
			confirmLabel={ __( 'Undo', 'flyleaf' ) }
		>
			<p>
				{ __(
					'Your shelves get their names and their reviews back, and the genres that the sort made are removed. Genres and shelves that you have given a review since then stay.',
					'flyleaf'
				) }
			</p>
		</Confirm>
	);
}

export function SortUndone( props: {
	result: UndoResult;
	onResume: () => void;
	onDone: () => void;
} ) {
	const message = __(
		'It has been used or changed since the sort.',
		'flyleaf'
	);

	return (
		<UndoResultStep
			{ ...props }
			title={ __( 'Shelves put back', 'flyleaf' ) }
		>
			<Problems
				title={ __( 'Genres that stay', 'flyleaf' ) }
				problems={ props.result.keptGenres.map( ( label ) => ( {
					label,
					message,
				} ) ) }
			/>
		</UndoResultStep>
	);
}
