import { CheckboxControl } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';

import { formatNumber } from '../../../book/model/format';
import { Confirm } from '../../../library/dialog/confirm';
import { PagedList } from '../../../library/dialog/paged-list';
import { Problems } from '../../../library/dialog/problems';
import { UndoResultStep } from '../../../library/dialog/undo-result';
import { postLabel } from '../../../library/review';
import { settings } from '../../../library/settings';
import type { EarlierImport, UndoPreview, UndoResult } from '../actions';
import { sourceName } from '../labels';

export function describeImport(
	{ count, source }: EarlierImport,
	date: string
): string {
	return sprintf(
		/* translators: 1: A number of reviews. 2: A service, such as Goodreads. 3: A date and time. */
		_n(
			'%1$s review from %2$s, %3$s',
			'%1$s reviews from %2$s, %3$s',
			count,
			'flyleaf'
		),
		formatNumber( count ),
		sourceName( source ),
		date
	);
}

interface ConfirmProps extends UndoPreview {
	onConfirm: ( includeEdited: boolean ) => void;
	onBack: () => void;
}

export function ConfirmUndoImport( props: ConfirmProps ) {
	const { count, edited, onConfirm, onBack } = props;
	const [ includeEdited, setIncludeEdited ] = useState( false );
	const removed = includeEdited ? count : count - edited.length;
	const editedTitle = includeEdited
		? sprintf(
				/* translators: %s: A number of reviews. */
				_n(
					'%s edited review is removed too.',
					'%s edited reviews are removed too.',
					edited.length,
					'flyleaf'
				),
				formatNumber( edited.length )
			)
		: describeSpared( edited.length );
	const removeLabel = settings.hasTrash
		? __( 'Move to trash', 'flyleaf' )
		: __( 'Delete permanently', 'flyleaf' );

	return (
		<Confirm
			title={ question( removed ) }
			confirmLabel={ removeLabel }
			isDisabled={ ! removed }
			onConfirm={ () => onConfirm( includeEdited ) }
			onBack={ onBack }
		>
			<p>
				{ __(
					'Reviews that were already on your site stay, and so do copies that you made.',
					'flyleaf'
				) }{ ' ' }
				{ settings.hasTrash
					? __(
							'You can restore removed reviews from the trash.',
							'flyleaf'
						)
					: __(
							'This site has no trash, so removed reviews cannot be restored.',
							'flyleaf'
						) }
			</p>
			{ edited.length > 0 && (
				<>
					<h3>{ editedTitle }</h3>
					<PagedList label={ editedTitle } items={ edited }>
						{ ( { title } ) => <bdi>{ title }</bdi> }
					</PagedList>
					<CheckboxControl
						__nextHasNoMarginBottom
						id="flyleaf-import-include-edited"
						label={ __( 'Remove edited reviews too', 'flyleaf' ) }
						checked={ includeEdited }
						onChange={ setIncludeEdited }
					/>
				</>
			) }
		</Confirm>
	);
}

function question( count: number ): string {
	return count
		? sprintf(
				/* translators: %s: A number of reviews. */
				_n(
					'Remove %s review that this import created?',
					'Remove %s reviews that this import created?',
					count,
					'flyleaf'
				),
				formatNumber( count )
			)
		: __( 'This import has no unedited reviews left', 'flyleaf' );
}

function describeSpared( count: number ): string {
	return sprintf(
		/* translators: %s: A number of reviews. */
		_n(
			'%s edited review stays on your site.',
			'%s edited reviews stay on your site.',
			count,
			'flyleaf'
		),
		formatNumber( count )
	);
}

interface SummaryProps {
	result: UndoResult;
	onResume: () => void;
	onBack: () => void;
	onDone: () => void;
}

export function ImportUndone( { onBack, ...props }: SummaryProps ) {
	const { trashed, spared, failed, isFinished } = props.result;
	const title = sprintf(
		/* translators: %s: A number of reviews. */
		_n(
			'%s review removed',
			'%s reviews removed',
			trashed.length,
			'flyleaf'
		),
		formatNumber( trashed.length )
	);

	return (
		<UndoResultStep
			{ ...props }
			title={ title }
			next={ {
				children: __( 'Import a file', 'flyleaf' ),
				onClick: onBack,
			} }
		>
			{ ! isFinished && <p>{ title }</p> }
			{ spared.length > 0 && <p>{ describeSpared( spared.length ) }</p> }
			<Problems
				title={ __( 'Not removed', 'flyleaf' ) }
				problems={ failed.map( ( { postId, message } ) => ( {
					label: postLabel( postId ),
					message,
				} ) ) }
			/>
		</UndoResultStep>
	);
}
