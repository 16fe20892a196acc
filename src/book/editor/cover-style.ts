import type { BlockAttributes } from './block-edit-props';

export const COVER_STYLE = 'is-style-book-cover';

export function hasCoverStyle( { className }: BlockAttributes ): boolean {
	return !! className?.split( /\s+/ ).includes( COVER_STYLE );
}
