/**
 * Reads and changes the book of the post that is open. Each change is one step of Undo.
 */
import { dispatch, select, useSelect } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import { useMemo } from '@wordpress/element';
import { escapeEditableHTML } from '@wordpress/escape-html';

import { readBook, toMeta, type Book } from '../model/book';
import type { FieldValue, PostMeta } from '../model/field';
import { normalizeIsbn } from '../model/isbn';
import { getCurrentPost } from './current-post';
import { bookFields } from './fields';

function getMeta( selectStore = select ) {
	return selectStore( editorStore ).getEditedPostAttribute( 'meta' ) as
		PostMeta | undefined;
}

export function useEditedBook() {
	const meta = useSelect( getMeta, [] );
	const book = useMemo( () => readBook( bookFields, meta ), [ meta ] );

	return { meta, book, isReview: Object.keys( book ).length > 0 };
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
