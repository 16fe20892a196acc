import {
	BlockContextProvider,
	store as blockEditorStore,
	useBlockProps,
	useInnerBlocksProps,
} from '@wordpress/block-editor';
import type { BlockEditProps } from '@wordpress/blocks';
import { Button, Notice, Placeholder } from '@wordpress/components';
import { useDispatch, useSelect } from '@wordpress/data';
import { useEffect, useMemo, useRef, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';

import { BookSearch } from '../../editor/book-search';
import { SelectedBookSlot } from '../../editor/book-sidebar';
import { selectedOtherBook } from '../../editor/card-blocks';
import { BOOK_CONTEXT } from '../../editor/edited-post';
import { bookFields } from '../../editor/fields';
import { hasValues, toMeta, type Book } from '../../model/book';
import { readersOwn } from '../../model/change-book';
import { storedBook, toStored, type Attributes } from './attributes';
import { useCard } from './card';
import { DetailsModal } from './details-modal';
import { BookToolbar, OuterBook } from './inner-blocks';
import { SelectedBook } from './selected-book';
import { useReview, type Review } from './use-review';

export function BookEdit( {
	clientId,
	attributes,
	setAttributes,
	isSelected,
	context: outerContext,
}: BlockEditProps< Attributes > ) {
	const { postId, book: stored } = attributes;
	const book = useMemo( () => storedBook( { book: stored } ), [ stored ] );
	const review = useReview( postId );
	const [ isReplacing, setIsReplacing ] = useState( false );
	const [ editing, setEditing ] = useState< Book >();
	const ref = useRef< HTMLElement >( null );
	const wantsFocus = useRef( false );
	const { selectBlock, __unstableMarkLastChangeAsPersistent: endUndoStep } =
		useDispatch( 'core/block-editor' );
	const holdsSelection = useSelect(
		( select ) => selectedOtherBook( select ) === clientId,
		[ clientId ]
	);

	const isChosen = !! postId || hasValues( book );
	// The inserter's previews show a sample card.
	const isPreview = useSelect(
		( select ) => !! select( blockEditorStore ).getSettings().isPreviewMode,
		[]
	);
	const isChoosing = isChosen ? isReplacing && isSelected : ! isPreview;
	const setDesign = useCard( clientId, isChosen || isPreview );
	useNameForOtherThemes( book, review, setAttributes );

	const hostId = outerContext.postId as number | undefined;
	const context = useMemo( () => {
		// A book with no review gets a stand-in for its post.
		const standIn = { meta: toMeta( bookFields, book ) };
		const post = isChosen ? ( review.post ?? standIn ) : undefined;
		return { [ BOOK_CONTEXT ]: { hostId, post } };
	}, [ hostId, review.post, book, isChosen ] );

	const { children, ...blockProps } = useInnerBlocksProps(
		useBlockProps( {
			ref: ref as never,
			className: isChoosing ? 'is-choosing' : undefined,
		} )
	);

	// Not when arrow keys select the block: they must be able to pass through it, and Delete to remove it.
	useEffect( () => {
		if ( isChoosing && isSelected && wantsFocus.current ) {
			ref.current?.querySelector( 'input' )?.focus();
		}
		wantsFocus.current = false;
	}, [ isChoosing, isSelected ] );

	function choose( choice: { book: Book; postId?: number } ) {
		// Core would merge two changes of the same attributes into one step of Undo.
		void endUndoStep();
		setAttributes( {
			postId: choice.postId,
			book: choice.postId ? undefined : toStored( choice.book ),
		} );
		setIsReplacing( false );
		setEditing( undefined );
		// The control that had the focus is about to go.
		ref.current?.focus();
	}

	// Another book keeps the writer's own rating and dates. A review has its own.
	const withOwn = ( found: Book ) => ( {
		...found,
		...readersOwn( bookFields, book ),
	} );

	function replace() {
		wantsFocus.current = true;
		void selectBlock( clientId, null );
		setIsReplacing( ! isChoosing );
	}

	const toolbar = isChosen && (
		<BookToolbar
			onDesign={ setDesign }
			onReplace={ replace }
			onEdit={ postId ? undefined : () => setEditing( book ) }
		/>
	);

	return (
		<div { ...blockProps }>
			{ toolbar }
			{ holdsSelection && (
				<SelectedBookSlot.Fill>
					<SelectedBook
						book={ review.book ?? book }
						postId={ postId }
						onChange={ ( changed ) =>
							setAttributes( { book: toStored( changed ) } )
						}
						onEdit={ () => setEditing( book ) }
					/>
				</SelectedBookSlot.Fill>
			) }
			{ isChoosing && (
				<Placeholder
					icon="book"
					onPointerDown={ () =>
						( wantsFocus.current = ! isSelected )
					}
					label={
						isSelected
							? undefined
							: __( 'Choose a book', 'flyleaf' )
					}
				>
					{ isSelected && (
						<BookSearch
							label={ __( 'Find a book', 'flyleaf' ) }
							includeReviews
							onPick={ ( picked ) =>
								choose( {
									...picked,
									book: withOwn( picked.book ),
								} )
							}
							onEnterByHand={ ( title ) =>
								setEditing( withOwn( { title } ) )
							}
						/>
					) }
				</Placeholder>
			) }
			{ review.warning && (
				<Notice status="warning" isDismissible={ false }>
					{ review.warning }{ ' ' }
					<Button
						variant="link"
						onClick={ () =>
							choose( {
								book: withoutReview( review.book ?? book ),
							} )
						}
					>
						{ __( 'Show the book without its review', 'flyleaf' ) }
					</Button>
				</Notice>
			) }
			{ editing && (
				<DetailsModal
					book={ editing }
					onSave={ ( entered ) => choose( { book: entered } ) }
					onClose={ () => setEditing( undefined ) }
				/>
			) }
			{ ( isChosen || isPreview ) && (
				<BlockContextProvider value={ context }>
					<OuterBook.Provider value={ { postId, hostId, toolbar } }>
						{ children }
					</OuterBook.Provider>
				</BlockContextProvider>
			) }
		</div>
	);
}

function nameOf( { title, author }: Book ): Book {
	return author ? { title, author } : { title };
}

// What a Reading List would show of a draft, and none of the reviewer's opinion.
function withoutReview( book: Book ): Book {
	const kept = [
		'title',
		'author',
		'series',
		'series_position',
		'cover_id',
		'cover_url',
	];
	return Object.fromEntries(
		Object.entries( book ).filter( ( [ name ] ) => kept.includes( name ) )
	);
}

// Keeps the saved title and author in step with a public review, without marking the post as changed.
function useNameForOtherThemes(
	saved: Book,
	{ book: current, isPublic }: Review,
	setAttributes: ( changes: Attributes ) => void
) {
	const { __unstableMarkNextChangeAsNotPersistent: skipUndo } =
		useDispatch( blockEditorStore );

	useEffect( () => {
		const name = current && isPublic ? nameOf( current ) : undefined;
		if (
			current &&
			JSON.stringify( name ?? {} ) !== JSON.stringify( saved )
		) {
			void skipUndo();
			setAttributes( { book: name && toStored( name ) } );
		}
	}, [ saved, current, isPublic, setAttributes, skipUndo ] );
}
