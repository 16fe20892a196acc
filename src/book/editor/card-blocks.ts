/**
 * Finds a post's own card among its blocks, as blocks/card.php does on the site.
 */
import { store as blockEditorStore } from '@wordpress/block-editor';

import type { Select } from './edited-post';

/** A card inside one of these is another book's. */
export const OTHER_BOOKS = [ 'flyleaf/book', 'core/query' ];

export function isCard( attributes: Record< string, unknown > | null ) {
	return String( attributes?.className ?? '' )
		.split( /\s+/ )
		.includes( 'flyleaf-book-card' );
}

export function hasOwnCard( select: Select ): boolean {
	const { getBlocksByName, getBlockAttributes, getBlockParentsByBlockName } =
		select( blockEditorStore );

	return getBlocksByName( 'core/group' ).some(
		( id ) =>
			isCard( getBlockAttributes( id ) ) &&
			! getBlockParentsByBlockName( id, OTHER_BOOKS ).length
	);
}
