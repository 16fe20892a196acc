/**
 * Finds a post's own card among its blocks, as blocks/card.php does on the site.
 */
import { store as blockEditorStore } from '@wordpress/block-editor';

import { hasClass } from './class-names';
import type { Select } from './edited-post';

/** A card inside one of these is another book's. */
export const OTHER_BOOKS = [ 'flyleaf/book', 'core/query' ];

export function isCard( attributes: Record< string, unknown > | null ) {
	return hasClass( attributes, 'flyleaf-book-card' );
}

export function hasOwnCard( select: Select ): boolean {
	const {
		getBlocksByName,
		getBlockAttributes,
		getBlockParents,
		getBlockParentsByBlockName,
	} = select( blockEditorStore );
	const isHidden = ( id: string ) => {
		const metadata = getBlockAttributes( id )?.metadata as
			{ blockVisibility?: unknown } | undefined;
		return metadata?.blockVisibility === false;
	};

	return getBlocksByName( 'core/group' ).some(
		( id ) =>
			isCard( getBlockAttributes( id ) ) &&
			! getBlockParentsByBlockName( id, 'flyleaf/book' ).length &&
			! [ id, ...getBlockParents( id ) ].some( isHidden )
	);
}

// Whether the post is a wrap-up, a top ten or the like.
export function listsOtherBooks( select: Select ): boolean {
	return OTHER_BOOKS.some(
		( name ) => select( blockEditorStore ).getBlocksByName( name ).length
	);
}

// The innermost Book block or Query Loop that holds the selection.
export function selectedOtherBook( select: Select ): string | undefined {
	const { getBlockName, getBlockParentsByBlockName } =
		select( blockEditorStore );
	const id: string | undefined =
		select( 'core/block-editor' ).getBlockSelectionStart();

	return ! id || OTHER_BOOKS.includes( getBlockName( id ) ?? '' )
		? id
		: getBlockParentsByBlockName( id, OTHER_BOOKS ).at( -1 );
}
