import { Button } from '@wordpress/components';
import { useEffect, useRef } from '@wordpress/element';
import { __ } from '@wordpress/i18n';

import type { Book } from '../../model/book';
import { goToFields } from '../sidebar';
import { OutlineButton } from './outline-button';
import { useCardPreview } from './use-card-preview';

interface CardProps {
	postId: number;
	book: Book;
	/** If it is not the one being edited. */
	postTitle?: string;
	onClick?: () => void;
}

// The card that the template will put above this review.
export function CardPreview( { postId, book, postTitle, onClick }: CardProps ) {
	const preview = useCardPreview( postId, book, postTitle );

	if ( preview === undefined ) {
		return <div className="flyleaf-card-preview__loading" />;
	}
	if ( preview === null ) {
		return (
			<div className="flyleaf-card-preview__actions">
				{ __( 'The book card could not be loaded.', 'flyleaf' ) }
			</div>
		);
	}
	return (
		// CardActions is the keyboard's way in.
		<div
			role="presentation"
			className={ onClick && 'flyleaf-card-preview__card' }
			onClick={ onClick }
		>
			<style>{ preview.css }</style>
			<div
				ref={ ( card ) => card?.setAttribute( 'inert', '' ) }
				dangerouslySetInnerHTML={ { __html: preview.html } }
			/>
		</div>
	);
}

export type CardButton = 'edit' | 'change';

interface ActionsProps {
	/** The button that takes over from a box that had the focus. */
	focus?: CardButton;
	onChangeBook: () => void;
}

export function CardActions( { focus, onChangeBook }: ActionsProps ) {
	const focusRef = useRef< HTMLButtonElement >( null );

	useEffect( () => focusRef.current?.focus(), [ focus ] );

	return (
		<div className="flyleaf-card-preview__actions">
			<Button
				ref={ focus === 'edit' ? focusRef : undefined }
				size="compact"
				variant="secondary"
				onClick={ goToFields }
			>
				{ __( 'Edit book details', 'flyleaf' ) }
			</Button>
			<Button
				ref={ focus === 'change' ? focusRef : undefined }
				size="compact"
				variant="secondary"
				onClick={ onChangeBook }
			>
				{ __( 'Change book', 'flyleaf' ) }
			</Button>
			<OutlineButton />
		</div>
	);
}
