import { select, useSelect } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';

import { bookFields } from './fields';
import { plainTitle } from './plain-text';
import { readBook, type Book } from '../model/book';
import type { PostMeta } from '../model/field';

interface CurrentPost {
	id: number;
	title: string;
	/** 0 if there is none. */
	featuredImage: number;
	book: Book;
}

// Returns the post being edited, including unsaved changes.
export function getCurrentPost( selectStore = select ): CurrentPost {
	const { getCurrentPostId, getEditedPostAttribute } =
		selectStore( editorStore );
	const meta = getEditedPostAttribute( 'meta' ) as PostMeta | undefined;

	return {
		id: Number( getCurrentPostId() ),
		title: plainTitle( String( getEditedPostAttribute( 'title' ) ?? '' ) ),
		featuredImage: Number(
			getEditedPostAttribute( 'featured_media' ) ?? 0
		),
		book: readBook( bookFields, meta ),
	};
}

export function useBookValue( name: string ): string {
	return useSelect(
		( selectStore ) =>
			String( getCurrentPost( selectStore ).book[ name ] ?? '' ),
		[ name ]
	);
}
