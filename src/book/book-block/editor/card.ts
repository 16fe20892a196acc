/**
 * The card among a Book block's inner blocks.
 */
import { store as blockEditorStore } from '@wordpress/block-editor';
import { createBlock, parse } from '@wordpress/blocks';
import { useEvent } from '@wordpress/compose';
import { useDispatch, useSelect } from '@wordpress/data';
import { useEffect } from '@wordpress/element';
import { __ } from '@wordpress/i18n';

import type { BlockAttributes } from '../../editor/edited-post';
import { hasCoverStyle } from '../../editor/card-blocks';

export type Block = ReturnType< typeof parse >[ number ];

export interface Design {
	name: string;
	title: string;
	content: string;
}

declare global {
	interface Window {
		/** From card_designs() in PHP. */
		flyleafCardDesigns?: Design[];
	}
}

export const designs = window.flyleafCardDesigns ?? [];

// Whether a block shows anything of a book, as a card does. Mirrors shows_book() in PHP.
function showsBook( { attributes, innerBlocks }: Block ): boolean {
	const { metadata } = attributes as BlockAttributes;

	return (
		hasCoverStyle( attributes ) ||
		Object.values( metadata?.bindings ?? {} ).some(
			( binding ) => binding?.source === 'flyleaf/book'
		) ||
		innerBlocks.some( showsBook )
	);
}

// Splits inner blocks into the first run that shows the book, and the writer's own on either side.
export function splitAtCard( blocks: Block[] ) {
	const start = Math.max( 0, blocks.findIndex( showsBook ) );
	const length = blocks
		.slice( start )
		.findIndex( ( block ) => ! showsBook( block ) );
	const end = length < 0 ? blocks.length : start + length;

	return {
		before: blocks.slice( 0, start ),
		card: blocks.slice( start, end ),
		after: blocks.slice( end ),
	};
}

// Replaces the card, and keeps any other block. A new Book block also gets a paragraph to write in.
function withDesign( blocks: Block[], design?: Design ): Block[] {
	const placeholder = __( 'A few words about it (optional)', 'flyleaf' );
	const { before, card, after } = splitAtCard(
		blocks.length
			? blocks
			: [ createBlock( 'core/paragraph', { placeholder } ) ]
	);

	return [
		...before,
		...parse( design?.content ?? '' ),
		...card.slice( 1 ),
		...after,
	];
}

// A synced pattern may be a card, and its blocks are not listed as inner ones.
const mayBeCard = ( block: Block ) =>
	showsBook( block ) || block.name === 'core/block';

// Manages a Book block's inner blocks. Once it has a book, it always has a card, as it does on the site.
export function useCard( clientId: string, hasBook: boolean ) {
	const { getBlocks } = useSelect( blockEditorStore );
	const {
		replaceInnerBlocks,
		selectBlock,
		__unstableMarkNextChangeAsNotPersistent: skipUndo,
	} = useDispatch( blockEditorStore );
	const hasCard = useSelect(
		( select ) =>
			select( blockEditorStore ).getBlocks( clientId ).some( mayBeCard ),
		[ clientId ]
	);
	const setCard = useEvent( ( design?: Design ) => {
		const blocks = withDesign( getBlocks( clientId ), design );
		void replaceInnerBlocks( clientId, blocks, false );
	} );

	useEffect( () => {
		if ( hasBook && ! hasCard ) {
			void skipUndo();
			setCard( designs[ 0 ] );
		}
	}, [ hasBook, hasCard, setCard, skipUndo ] );

	// The selected block may be a part of the card that goes.
	return ( design: Design ) => {
		void selectBlock( clientId, null );
		setCard( design );
	};
}
