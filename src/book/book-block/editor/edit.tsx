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
import { BOOK_CONTEXT, postOfValues } from '../../editor/edited-post';
import type { Book } from '../../model/book';
import { storedBook, type Attributes } from './attributes';
import { DetailsModal } from './details-modal';
import { BookToolbar } from './toolbar';
import { useCard } from './use-card';
import { useReview } from './use-review';

export function BookEdit( {
	clientId,
	attributes,
	setAttributes,
	isSelected,
}: BlockEditProps< Attributes > ) {
	const { postId, book: stored } = attributes;
	const book = useMemo( () => storedBook( { book: stored } ), [ stored ] );
	const review = useReview( postId );
	const [ isReplacing, setIsReplacing ] = useState( false );
	const [ editing, setEditing ] = useState< Book >();
	const ref = useRef< HTMLElement >( null );

	const isChosen = !! postId || Object.keys( book ).length > 0;
	// The inserter's previews show a sample card.
	const isPreview = useSelect(
		( select ) => !! select( blockEditorStore ).getSettings().isPreviewMode,
		[]
	);
	const isChoosing = isChosen ? isReplacing && isSelected : ! isPreview;
	const setDesign = useCard( clientId, isChosen || isPreview );
	useNameForOtherThemes( book, review.book, setAttributes );

	const context = useMemo( () => {
		const post = review.post ?? postOfValues( book );
		return {
			postId,
			postType: 'post',
			[ BOOK_CONTEXT ]: { postId, post: isChosen ? post : undefined },
		};
	}, [ postId, review.post, book, isChosen ] );

	const { children, ...blockProps } = useInnerBlocksProps(
		useBlockProps( {
			ref: ref as never,
			className: isChoosing ? 'is-choosing' : undefined,
		} )
	);

	useEffect( () => {
		// Only if the focus is in the canvas already, and not in List View, say.
		if (
			isChoosing &&
			isSelected &&
			ref.current?.ownerDocument.hasFocus()
		) {
			ref.current.querySelector( 'input' )?.focus();
		}
	}, [ isChoosing, isSelected ] );

	function choose( choice: { book: Book; postId?: number } ) {
		setAttributes( {
			postId: choice.postId,
			book: choice.postId ? nameOf( choice.book ) : choice.book,
		} );
		setIsReplacing( false );
		setEditing( undefined );
		// The control that had the focus is about to go.
		ref.current?.focus();
	}

	return (
		<div { ...blockProps }>
			{ isChosen && (
				<BookToolbar
					onDesign={ setDesign }
					onReplace={ () => setIsReplacing( ! isReplacing ) }
					onEdit={ postId ? undefined : () => setEditing( book ) }
				/>
			) }
			{ isChoosing && (
				<Placeholder
					icon="book"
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
							onPick={ choose }
							onEnterByHand={ ( title ) =>
								setEditing( { title } )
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
					{ children }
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

// Keeps the saved title and author in step with the review, without marking the post as changed.
function useNameForOtherThemes(
	saved: Book,
	current: Book | undefined,
	setAttributes: ( changes: Attributes ) => void
) {
	const { __unstableMarkNextChangeAsNotPersistent: skipUndo } =
		useDispatch( blockEditorStore );

	useEffect( () => {
		const name = current && nameOf( current );
		// Both sides are unescaped alike, or a title with "&amp;" in it would never match.
		if (
			name &&
			JSON.stringify( storedBook( { book: name } ) ) !==
				JSON.stringify( saved )
		) {
			void skipUndo();
			setAttributes( { book: name } );
		}
	}, [ saved, current, setAttributes, skipUndo ] );
}
