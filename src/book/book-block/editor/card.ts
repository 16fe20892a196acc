/**
 * The card among a Book block's inner blocks.
 */
import { parse } from '@wordpress/blocks';

import type { BlockAttributes } from '../../editor/block-edit-props';
import { hasCoverStyle } from '../../editor/class-names';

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
export function showsBook( { attributes, innerBlocks }: Block ): boolean {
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

// Replaces the card, and keeps any other block.
export function withDesign( blocks: Block[], design?: Design ): Block[] {
	const { before, card, after } = splitAtCard( blocks );

	return [
		...before,
		...parse( design?.content ?? '' ),
		...card.slice( 1 ),
		...after,
	];
}
