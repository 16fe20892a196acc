import { __ } from '@wordpress/i18n';
import type { ReactNode } from 'react';

import { ErrorText } from '../../dialog/error-notice';
import { StepButton } from '../../dialog/step';
import { EmptyStateButtons } from '../../extensions';
import { settings } from '../../settings';

interface Props {
	error?: string;
	isFiltered: boolean;
	onRetry: () => void;
	onReset: () => void;
}

// What the list shows in place of rows.
export function EmptyState( { error, isFiltered, onRetry, onReset }: Props ) {
	if ( error ) {
		return (
			<div role="alert">
				<Message
					title={ __( 'The reviews could not be loaded', 'flyleaf' ) }
					text={ <ErrorText message={ error } /> }
				>
					<StepButton variant="secondary" onClick={ onRetry }>
						{ __( 'Try again', 'flyleaf' ) }
					</StepButton>
				</Message>
			</div>
		);
	}
	if ( isFiltered ) {
		return (
			<Message
				title={ __( 'No reviews match', 'flyleaf' ) }
				text={ __( 'Try other words, or fewer filters.', 'flyleaf' ) }
			>
				<StepButton variant="secondary" onClick={ onReset }>
					{ __( 'Show all reviews', 'flyleaf' ) }
				</StepButton>
			</Message>
		);
	}
	return (
		<Message
			title={ __( 'No reviews yet', 'flyleaf' ) }
			text={ __(
				'Bring your books from a reading app or a spreadsheet, or start with the one you just finished.',
				'flyleaf'
			) }
		>
			<EmptyStateButtons.Slot />
			{ settings.capabilities.createPosts && (
				<StepButton
					variant="secondary"
					href={ settings.urls.newReview }
				>
					{ __( 'Write a review', 'flyleaf' ) }
				</StepButton>
			) }
		</Message>
	);
}

function Message( props: {
	title: string;
	text: ReactNode;
	children: ReactNode;
} ) {
	return (
		<div className="flyleaf-library__empty">
			<h2>{ props.title }</h2>
			<p>{ props.text }</p>
			<div>{ props.children }</div>
		</div>
	);
}
