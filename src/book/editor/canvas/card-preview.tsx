import apiFetch from '@wordpress/api-fetch';
import { parse } from '@wordpress/blocks';
import { Button } from '@wordpress/components';
import { store as coreStore } from '@wordpress/core-data';
import { useDispatch, useSelect } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import { useEffect, useRef, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';

import { debouncedLoad } from '../../../shared/debounced-load';
import type { Book } from '../../model/book';
import { goToFields } from '../sidebar';

/** Debounces typing. */
const DELAY_MS = 400;

interface Preview {
	html: string;
	css: string;
}

const OUTLINE = 'flyleaf/post-review';

interface Pattern {
	name: string;
	content: string;
}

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

// The card as the site would render it now. The last one stays while the next loads, and null means that it failed.
function useCardPreview( postId: number, book: Book, postTitle?: string ) {
	const [ preview, setPreview ] = useState< Preview | null >();
	const hasAskedRef = useRef( false );
	const body = useSelect(
		( select ) => {
			const { getEditedPostAttribute } = select( editorStore );
			return JSON.stringify( {
				book,
				postTitle: postTitle ?? getEditedPostAttribute( 'title' ) ?? '',
				featuredImage: getEditedPostAttribute( 'featured_media' ) ?? 0,
			} );
		},
		[ book, postTitle ]
	);

	useEffect( () => {
		return debouncedLoad(
			hasAskedRef.current ? DELAY_MS : 0,
			() => {
				hasAskedRef.current = true;
				return apiFetch< Preview >( {
					path: `/flyleaf/v1/reviews/${ postId }/card-preview`,
					method: 'POST',
					headers: { 'Content-Type': 'application/json' },
					body,
				} ).catch( () => null );
			},
			setPreview
		);
	}, [ postId, body ] );

	return preview;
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

// Offers the review's outline while the post has no text, for someone who closed core's dialog of starter patterns or turned it off.
function OutlineButton() {
	const content = useSelect(
		( select ) =>
			select( editorStore ).isEditedPostEmpty()
				? ( select( coreStore ).getBlockPatterns() as Pattern[] ).find(
						( { name } ) => name === OUTLINE
					)?.content
				: undefined,
		[]
	);
	const { resetBlocks, selectBlock } = useDispatch( 'core/block-editor' );

	function insert( markup: string ) {
		const blocks = parse( markup );
		resetBlocks( blocks );
		selectBlock( blocks[ 0 ]?.clientId );
	}

	return content ? (
		<Button
			size="compact"
			variant="secondary"
			onClick={ () => insert( content ) }
		>
			{ __( 'Add the review outline', 'flyleaf' ) }
		</Button>
	) : null;
}
