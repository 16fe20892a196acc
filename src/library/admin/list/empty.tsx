import { Button } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import type { ReactNode } from 'react';

import { settings } from '../../actions/settings';

function Message( props: {
	title: string;
	text: string;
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

export function NoReviews( { onImport }: { onImport: () => void } ) {
	return (
		<Message
			title={ __( 'No reviews yet', 'flyleaf' ) }
			text={ __(
				'Bring your books from Goodreads or StoryGraph, or start with the one you just finished.',
				'flyleaf'
			) }
		>
			{ settings.capabilities.createPosts && (
				<>
					<Button
						__next40pxDefaultSize
						variant="primary"
						onClick={ onImport }
					>
						{ __( 'Import reviews', 'flyleaf' ) }
					</Button>
					<Button
						__next40pxDefaultSize
						variant="secondary"
						href={ settings.urls.newReview }
					>
						{ __( 'Write a review', 'flyleaf' ) }
					</Button>
				</>
			) }
		</Message>
	);
}

export function NoMatches( { onReset }: { onReset: () => void } ) {
	return (
		<Message
			title={ __( 'No reviews match', 'flyleaf' ) }
			text={ __( 'Try other words, or fewer filters.', 'flyleaf' ) }
		>
			<Button
				__next40pxDefaultSize
				variant="secondary"
				onClick={ onReset }
			>
				{ __( 'Show all reviews', 'flyleaf' ) }
			</Button>
		</Message>
	);
}

export function NotLoaded( { onRetry }: { onRetry: () => void } ) {
	return (
		<div role="alert">
			<Message
				title={ __( 'The reviews could not be loaded', 'flyleaf' ) }
				text={ __(
					'Check your connection, and that you are still logged in.',
					'flyleaf'
				) }
			>
				<Button
					__next40pxDefaultSize
					variant="secondary"
					onClick={ onRetry }
				>
					{ __( 'Try again', 'flyleaf' ) }
				</Button>
			</Message>
		</div>
	);
}
