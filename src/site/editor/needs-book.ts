/**
 * Which blocks show the current book, and so show nothing without one.
 */
import type { parse } from '@wordpress/blocks';

import { hasClass, hasCoverStyle } from '../../book/editor/card-blocks';
import type { BlockAttributes } from '../../book/editor/edited-post';
import { RELATED_PRESETS } from '../../query/editor/preview/sample';

export type Block = ReturnType< typeof parse >[ number ];

/** These give the blocks inside them a book. */
const PROVIDERS = [ 'flyleaf/book', 'core/post-template' ];

export const WRAPPERS = [ 'core/group', 'core/buttons', 'core/details' ];

// Whether a block itself reads the current book. A fixed rating, as in a legend, does not.
export function readsBook( attributes: BlockAttributes ): boolean {
	const { preset = '' } = ( attributes.query ?? {} ) as { preset?: string };

	return (
		hasCoverStyle( attributes ) ||
		preset in RELATED_PRESETS ||
		Object.values( attributes.metadata?.bindings ?? {} ).some(
			( binding ) =>
				binding?.source === 'flyleaf/book' && ! binding.args?.value
		)
	);
}

// Whether a block, or any inside it, does.
export function needsBook( { name, attributes, innerBlocks }: Block ): boolean {
	return (
		readsBook( attributes ) ||
		( ! PROVIDERS.includes( name ) && innerBlocks.some( needsBook ) )
	);
}

const isCard = ( { attributes }: Block ) =>
	hasClass( attributes, 'flyleaf-book-card' );

// Whether a block is about the book as a whole: a detail, a card, or a wrapper of details and their labels.
export function isAboutBook( block: Block ): boolean {
	const { name, attributes, innerBlocks } = block;
	if ( readsBook( attributes ) || isCard( block ) ) {
		return needsBook( block );
	}
	if ( ! WRAPPERS.includes( name ) || innerBlocks.some( isCard ) ) {
		return false;
	}

	const details = innerBlocks.filter( isAboutBook ).length;
	return details > 0 && details >= innerBlocks.length / 2;
}
