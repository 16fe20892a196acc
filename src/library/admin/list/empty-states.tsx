import { Button } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import type { ComponentProps, ReactNode } from 'react';

import { ErrorText } from '../../dialog/error-notice';
import { EmptyStateButtons } from '../../extensions';
import { settings } from '../../settings';

function Message( props: {
	title: string;
	text: ReactNode;
	button?: ComponentProps< typeof Button > | false;
	children?: ReactNode;
} ) {
	return (
		<div className="flyleaf-library__empty">
			<h2>{ props.title }</h2>
			<p>{ props.text }</p>
			<div>
				{ props.children }
				{ props.button && (
					<Button
						__next40pxDefaultSize
						variant="secondary"
						{ ...props.button }
					/>
				) }
			</div>
		</div>
	);
}

export function NoReviews() {
	return (
		<Message
			title={ __( 'No reviews yet', 'flyleaf' ) }
			text={ __(
				'Bring your books from a reading app or a spreadsheet, or start with the one you just finished.',
				'flyleaf'
			) }
			button={
				settings.capabilities.createPosts && {
					children: __( 'Write a review', 'flyleaf' ),
					href: settings.urls.newReview,
				}
			}
		>
			<EmptyStateButtons.Slot />
		</Message>
	);
}

export function NoMatches( { onReset }: { onReset: () => void } ) {
	return (
		<Message
			title={ __( 'No reviews match', 'flyleaf' ) }
			text={ __( 'Try other words, or fewer filters.', 'flyleaf' ) }
			button={ {
				children: __( 'Show all reviews', 'flyleaf' ),
				onClick: onReset,
			} }
		/>
	);
}

export function LoadError( {
	message,
	onRetry,
}: {
	message: string;
	onRetry: () => void;
} ) {
	return (
		<div role="alert">
			<Message
				title={ __( 'The reviews could not be loaded', 'flyleaf' ) }
				text={ <ErrorText message={ message } /> }
				button={ {
					children: __( 'Try again', 'flyleaf' ),
					onClick: onRetry,
				} }
			/>
		</div>
	);
}
