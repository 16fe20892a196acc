import { Button } from '@wordpress/components';
import { useEffect, useRef } from '@wordpress/element';
import { __ } from '@wordpress/i18n';

import type { Book } from '../../model/book';
import { goToFields } from '../sidebar';
import { OutlineButton } from './outline-button';
import { useCardPreview } from './use-card-preview';

interface Props {
	postId: number;
	book: Book;
	/** Set when the card replaces the box that had the focus. */
	takesFocus: boolean;
}

// The card that the template will put above this review. A click anywhere on it opens the fields.
export function CardPreview( { postId, book, takesFocus }: Props ) {
	const preview = useCardPreview( postId, book );
	const buttonRef = useRef< HTMLButtonElement >( null );

	useEffect( () => {
		if ( takesFocus ) {
			buttonRef.current?.focus();
		}
	}, [ takesFocus ] );

	return (
		<div className="flyleaf-card-preview">
			{ preview === undefined && (
				<div className="flyleaf-card-preview__loading" />
			) }
			{ preview && (
				// The button below is the keyboard's way in.
				<div
					role="presentation"
					className="flyleaf-card-preview__card"
					onClick={ goToFields }
				>
					<style>{ preview.css }</style>
					<div
						ref={ ( card ) => card?.setAttribute( 'inert', '' ) }
						dangerouslySetInnerHTML={ { __html: preview.html } }
					/>
				</div>
			) }
			<div className="flyleaf-card-preview__actions">
				{ preview === null && (
					<span>
						{ __(
							'The book card could not be loaded.',
							'flyleaf'
						) }
					</span>
				) }
				<Button
					ref={ buttonRef }
					size="compact"
					variant="secondary"
					onClick={ goToFields }
				>
					{ __( 'Edit book details', 'flyleaf' ) }
				</Button>
				<OutlineButton />
			</div>
		</div>
	);
}
