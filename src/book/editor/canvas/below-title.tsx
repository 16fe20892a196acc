/**
 * Between the post's title and its text: the box that starts a review, and then its card. Neither is a block, so neither is saved.
 */
import { speak } from '@wordpress/a11y';
import { Button } from '@wordpress/components';
import { useViewportMatch } from '@wordpress/compose';
import { useDispatch, useSelect } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import { createPortal, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { closeSmall } from '@wordpress/icons';
import type { KeyboardEvent } from 'react';

import type { Book } from '../../model/book';
import { BookSearch } from '../book-search';
import { hasOwnCard, listsOtherBooks } from '../card-blocks';
import {
	describeFilled,
	fillBook,
	typedBook,
	useEditedBook,
} from '../edited-book';
import type { Select } from '../edited-post';
import { goToFields, openSidebar } from '../sidebar';
import { CardPreview } from './card-preview';
import { useTitleWrapper } from './use-title-wrapper';

interface Props {
	postId: number;
	invalidFields: string[];
}

export function BelowTitle( { postId, invalidFields }: Props ) {
	const wrapper = useTitleWrapper();
	const { book, isReview } = useEditedBook();
	const hasCard = useSelect(
		( select ) => hasOwnCard( select as Select ),
		[]
	);
	const isList = useSelect(
		( select ) => listsOtherBooks( select as Select ),
		[]
	);
	const { isEditedPostNew } = useSelect( editorStore );
	const { clearSelectedBlock } = useDispatch( 'core/block-editor' );
	// On a phone, the sidebar would cover the card.
	const hasRoom = useViewportMatch( 'medium' );
	// A saved post with no book is not a review, so it is not asked again.
	const [ offersSearch, setOffersSearch ] = useState( isEditedPostNew );
	const [ wasPicked, setWasPicked ] = useState( false );

	function pick( found: Book ) {
		speak( describeFilled( fillBook( found, invalidFields ) ) );
		setWasPicked( true );
		if ( hasRoom ) {
			openSidebar();
		}
	}

	function enterByHand( text: string ) {
		fillBook( typedBook( text ), invalidFields );
		goToFields();
	}

	function dismiss() {
		setOffersSearch( false );
		wrapper
			?.querySelector< HTMLElement >( '[contenteditable="true"]' )
			?.focus();
	}

	if ( ! wrapper || ( isReview ? hasCard : ! offersSearch || isList ) ) {
		return null;
	}

	return createPortal(
		<div
			role="presentation"
			className="flyleaf-below-title"
			// As the title does. Otherwise keys and pasted text would go to the selected block.
			onFocus={ () => clearSelectedBlock() }
			onBlur={ () => setWasPicked( false ) }
			onKeyDown={ keepTab }
		>
			{ isReview ? (
				<CardPreview
					postId={ postId }
					book={ book }
					takesFocus={ wasPicked }
				/>
			) : (
				<div className="flyleaf-start-box">
					<BookSearch
						label={ __( 'Reviewing a book?', 'flyleaf' ) }
						onPick={ ( picked ) => pick( picked.book ) }
						onEnterByHand={ enterByHand }
					/>
					<Button
						className="flyleaf-start-box__close"
						size="small"
						icon={ closeSmall }
						label={ __( 'This post is not a review', 'flyleaf' ) }
						showTooltip={ false }
						onClick={ dismiss }
					/>
				</div>
			) }
		</div>,
		wrapper
	);
}

// Outside a block, the canvas takes Tab to mean "leave the canvas".
function keepTab( event: KeyboardEvent ) {
	if ( event.key === 'Tab' ) {
		event.stopPropagation();
	}
}
