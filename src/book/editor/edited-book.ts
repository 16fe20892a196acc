/**
 * Reads and changes the book of the post that is open. Each change is one step of Undo.
 */
import { dispatch, select, useSelect } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import { useMemo } from '@wordpress/element';
import { escapeEditableHTML } from '@wordpress/escape-html';
import { __, sprintf } from '@wordpress/i18n';

import { readBook, toMeta, type Book } from '../model/book';
import type { BookField, PostMeta } from '../model/field';
import { normalizeIsbn } from '../model/isbn';
import { bookFields } from './fields';
import { plainTitle } from './plain-text';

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

// Fills the empty fields, and the post's title if it has none. Returns the fields that it filled.
export function fillBook( found: Book, skipped: string[] = [] ): BookField[] {
	const book = readBook( bookFields, getMeta() );
	const fields = bookFields.filter(
		( { name } ) =>
			name in found && ! ( name in book ) && ! skipped.includes( name )
	);
	const postTitle = select( editorStore ).getEditedPostAttribute( 'title' );
	const title = book.title ?? found.title;

	if ( fields.length ) {
		editBook(
			Object.fromEntries(
				fields.map( ( { name } ) => [ name, found[ name ] ] )
			),
			title && ! plainTitle( String( postTitle ?? '' ) )
				? { title: escapeEditableHTML( String( title ) ) }
				: {}
		);
	}
	return fields;
}

export function describeFilled( fields: BookField[] ): string {
	return fields.length
		? sprintf(
				/* translators: %s: A list of field names. */
				__( 'Filled in: %s.', 'flyleaf' ),
				fields.map( ( { label } ) => label ).join( ', ' )
			)
		: __( 'There was nothing to add.', 'flyleaf' );
}

// What was typed into the book search, as the field that it belongs in.
export function typedBook( text: string ): Book {
	const isbn = normalizeIsbn( text );
	if ( isbn ) {
		return { isbn };
	}
	return text ? { title: text } : {};
}
