import { store as blockEditorStore } from '@wordpress/block-editor';
import { createBlock } from '@wordpress/blocks';
import { useDispatch, useSelect } from '@wordpress/data';
import { useEffect } from '@wordpress/element';
import { __ } from '@wordpress/i18n';

import { designs, showsBook, withDesign, type Design } from './card';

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
			select( blockEditorStore )
				.getBlocks( clientId )
				// A synced pattern may be a card, and its blocks are not listed here.
				.some(
					( block ) =>
						showsBook( block ) || block.name === 'core/block'
				),
		[ clientId ]
	);

	useEffect( () => {
		if ( hasBook && ! hasCard ) {
			const blocks = getBlocks( clientId );
			void skipUndo();
			void replaceInnerBlocks(
				clientId,
				withDesign(
					blocks.length ? blocks : [ createNote() ],
					designs[ 0 ]
				),
				false
			);
		}
	}, [
		clientId,
		hasBook,
		hasCard,
		getBlocks,
		replaceInnerBlocks,
		skipUndo,
	] );

	// The selected block may be a part of the card that goes.
	return ( design: Design ) => {
		void selectBlock( clientId, null );
		void replaceInnerBlocks(
			clientId,
			withDesign( getBlocks( clientId ), design ),
			false
		);
	};
}

function createNote() {
	return createBlock( 'core/paragraph', {
		placeholder: __( 'A few words about it (optional)', 'flyleaf' ),
	} );
}
