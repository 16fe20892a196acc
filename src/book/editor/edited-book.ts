/**
 * Reads and changes the book of the post that is open. Each change is one step of Undo.
 */
import { dispatch, select, useSelect } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import { useMemo } from '@wordpress/element';
import { escapeEditableHTML } from '@wordpress/escape-html';

import { hasValues, readBook, toMeta, type Book } from '../model/book';
import type { FieldValue, PostMeta } from '../model/field';
import { normalizeIsbn } from '../model/isbn';
import { bookFields } from './fields';
import { plainTitle } from './plain-text';

function getMeta( selectStore = select ) {
	return selectStore( editorStore ).getEditedPostAttribute( 'meta' ) as
		PostMeta | undefined;
}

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

	return {
		id: Number( getCurrentPostId() ),
		title: plainTitle( String( getEditedPostAttribute( 'title' ) ?? '' ) ),
		featuredImage: Number(
			getEditedPostAttribute( 'featured_media' ) ?? 0
		),
		book: readBook( bookFields, getMeta( selectStore ) ),
	};
}

export function useBookValue( name: string ): string {
	return useSelect(
		( selectStore ) =>
			String( getCurrentPost( selectStore ).book[ name ] ?? '' ),
		[ name ]
	);
}

export function useEditedBook() {
	const meta = useSelect( getMeta, [] );
	const book = useMemo( () => readBook( bookFields, meta ), [ meta ] );

	return { meta, book, isReview: hasValues( book ) };
}

export function editBook( values: Book, otherEdits: object = {} ) {
	// Redo restores only the keys given here, so pass them all.
	void dispatch( editorStore ).editPost( {
		...otherEdits,
		meta: { ...getMeta(), ...toMeta( bookFields, values ) },
	} );
}

// Changes one field. A draft's title follows its Book title until it has its own, as core saves no post without one.
export function editField( name: string, value: FieldValue ) {
	const { title, book } = getCurrentPost();
	const follows =
		name === 'title' &&
		value &&
		( ! title || title === book.title ) &&
		! select( editorStore ).isCurrentPostPublished();

	editBook(
		{ [ name ]: value },
		follows ? titleEdit( { title: value } ) : {}
	);
}

export function titleEdit( { title }: Book ) {
	return title ? { title: escapeEditableHTML( String( title ) ) } : {};
}

// What was typed into the book search, as the field that it belongs in.
export function typedBook( text: string ): Book {
	const isbn = normalizeIsbn( text );
	if ( isbn ) {
		return { isbn };
	}
	return text ? { title: text } : {};
}
