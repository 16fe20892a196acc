import type { BlockAttributes } from './block-edit-props';
import { hasClass } from './class-names';

export const COVER_STYLE = 'is-style-book-cover';

export function hasCoverStyle( attributes: BlockAttributes ): boolean {
	return hasClass( attributes, COVER_STYLE );
}
