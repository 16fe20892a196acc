/**
 * Finds covers, and a post's own card, among its blocks, as blocks/card.php does on the site.
 */
import { store as blockEditorStore } from '@wordpress/block-editor';

import type { Select } from './edited-post';

/** A card inside one of these is another book's. */
const OTHER_BOOKS = [ 'flyleaf/book', 'core/query' ];

const CARD_CLASS = 'flyleaf-book-card';
export const COVER_STYLE = 'is-style-book-cover';

type Attributes = Record< string, unknown > | null;

export function hasClass( attributes: Attributes, name: string ): boolean {
	return String( attributes?.className ?? '' )
		.split( /\s+/ )
		.includes( name );
}

export function hasCoverStyle( attributes: Attributes ): boolean {
	return hasClass( attributes, COVER_STYLE );
}

export function isInOwnCard( select: Select, clientId: string ): boolean {
	const { getBlockAttributes, getBlockParentsByBlockName } =
		select( blockEditorStore );
	const groups = getBlockParentsByBlockName( clientId, 'core/group' );

	return (
		! getBlockParentsByBlockName( clientId, OTHER_BOOKS ).length &&
		[ clientId, ...groups ].some( ( id ) =>
			hasClass( getBlockAttributes( id ), CARD_CLASS )
		)
	);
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
			hasClass( getBlockAttributes( id ), CARD_CLASS ) &&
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
