/**
 * Between the post's title and its text: the box that starts a review, and then its card. Neither is a block, so neither is saved.
 */
import { speak } from '@wordpress/a11y';
import { Button } from '@wordpress/components';
import { useViewportMatch } from '@wordpress/compose';
import { useDispatch, useSelect } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import { createPortal, useEffect, useMemo, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { closeSmall } from '@wordpress/icons';
import type { KeyboardEvent } from 'react';

import { hasValues, readBook, type Book } from '../../model/book';
import { BookSearch } from '../book-search';
import { hasOwnCard, listsOtherBooks } from '../card-blocks';
import { typedBook, useEditedBook } from '../edited-book';
import { bookFields } from '../fields';
import type { Revision } from '../revision';
import { goToFields, openSidebar } from '../sidebar';
import type { PickBook } from '../use-pick-book';
import { CardActions, CardPreview, type CardButton } from './card-preview';
import { useTitleWrapper } from './use-title-wrapper';

interface Props {
	postId: number;
	revision: Revision | null;
	pickBook: PickBook;
}

export function BelowTitle( { postId, revision, pickBook }: Props ) {
	const wrapper = useTitleWrapper();
	const { book, isReview } = useEditedBook();
	const hasCard = useSelect( hasOwnCard, [] );
	const isList = useSelect( listsOtherBooks, [] );
	const { isEditedPostNew } = useSelect( editorStore );
	const { clearSelectedBlock } = useDispatch( 'core/block-editor' );
	// On a phone, the sidebar would cover the card.
	const hasRoom = useViewportMatch( 'medium' );
	// A saved post with no book is not a review, so it is not asked again.
	const [ offersSearch, setOffersSearch ] = useState( isEditedPostNew );
	const [ isChanging, setIsChanging ] = useState( false );
	const [ focus, setFocus ] = useState< CardButton >();

	useEffect( () => {
		if ( isChanging ) {
			wrapper
				?.querySelector< HTMLElement >( '.flyleaf-start-box input' )
				?.focus();
		}
	}, [ isChanging, wrapper ] );

	async function pick( found: Book ) {
		const outcome = await pickBook( found );
		if ( outcome ) {
			speak( outcome );
			showCard( 'edit' );
			if ( hasRoom ) {
				openSidebar();
			}
		}
	}

	async function enterByHand( text: string ) {
		if ( await pickBook( typedBook( text ) ) ) {
			showCard();
			goToFields();
		}
	}

	function showCard( button?: CardButton ) {
		setIsChanging( false );
		setFocus( button );
	}

	function dismiss() {
		setOffersSearch( false );
		wrapper
			?.querySelector< HTMLElement >( '[contenteditable="true"]' )
			?.focus();
	}

	if ( wrapper && revision ) {
		return hasCard
			? null
			: createPortal( <RevisionCard { ...revision } />, wrapper );
	}
	if ( ! wrapper || ( isReview ? hasCard : ! offersSearch || isList ) ) {
		return null;
	}

	const keepBook = () => showCard( 'change' );

	function onKeyDown( event: KeyboardEvent ) {
		if ( event.key === 'Escape' && isChanging ) {
			event.preventDefault();
			keepBook();
		}
		// Outside a block, the canvas takes Tab to mean "leave the canvas".
		if ( event.key === 'Tab' ) {
			event.stopPropagation();
		}
	}

	return createPortal(
		<div
			role="presentation"
			className="flyleaf-below-title"
			// As the title does. Otherwise keys and pasted text would go to the selected block.
			onFocus={ () => clearSelectedBlock() }
			onBlur={ () => setFocus( undefined ) }
			onKeyDown={ onKeyDown }
		>
			{ isReview && ! isChanging ? (
				<div className="flyleaf-card-preview">
					<CardPreview
						postId={ postId }
						book={ book }
						onClick={ goToFields }
					/>
					<CardActions
						focus={ focus }
						onChangeBook={ () => setIsChanging( true ) }
					/>
				</div>
			) : (
				<div className="flyleaf-start-box">
					<BookSearch
						label={
							isReview
								? __( 'Which book instead?', 'flyleaf' )
								: __( 'Reviewing a book?', 'flyleaf' )
						}
						onPick={ ( picked ) => pick( picked.book ) }
						onEnterByHand={ enterByHand }
					/>
					<Button
						className="flyleaf-start-box__close"
						size="small"
						icon={ closeSmall }
						label={
							isReview
								? __( 'Keep this book', 'flyleaf' )
								: __( 'This post is not a review', 'flyleaf' )
						}
						showTooltip={ false }
						onClick={ isReview ? keepBook : dismiss }
					/>
				</div>
			) }
		</div>,
		wrapper
	);
}

function RevisionCard( { postId, id, title, meta }: Revision ) {
	const book = useMemo( () => readBook( bookFields, meta ), [ meta ] );

	return hasValues( book ) ? (
		<div className="flyleaf-below-title flyleaf-card-preview">
			{ /* The key stops another revision's card from staying while this one loads. */ }
			<CardPreview
				key={ id }
				postId={ postId }
				book={ book }
				postTitle={ title }
			/>
		</div>
	) : null;
}
