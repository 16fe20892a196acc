/**
 * Finds a post's own card among its blocks, as blocks/card.php does on the site.
 */
import { store as blockEditorStore } from '@wordpress/block-editor';

import { hasClass } from './class-names';
import type { Select } from './edited-post';

export function isCard( attributes: Record< string, unknown > | null ) {
	return hasClass( attributes, 'flyleaf-book-card' );
}

export function hasOwnCard( select: Select ): boolean {
	const { getBlocksByName, getBlockAttributes, getBlockParentsByBlockName } =
		select( blockEditorStore );

	return getBlocksByName( 'core/group' ).some(
		( id ) =>
			isCard( getBlockAttributes( id ) ) &&
			! getBlockParentsByBlockName( id, 'flyleaf/book' ).length
	);
}

// Whether the post is a wrap-up, a top ten or the like.
export function listsOtherBooks( select: Select ): boolean {
	return [ 'flyleaf/book', 'core/query' ].some(
		( name ) => select( blockEditorStore ).getBlocksByName( name ).length
	);
}
