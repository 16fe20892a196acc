/**
 * Takes a book that was searched for or looked up into the open post. Every way of finding one ends here.
 */
import { useEvent } from '@wordpress/compose';
import { useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';

import type { Book } from '../model/book';
import { isReadersOwn, mayBeAnotherBook } from '../model/change-book';
import { emptyValue } from '../model/field';
import { isWideImage } from './attachment';
import {
	ChangeBookDialog,
	type Answer,
	type BookChange,
} from './change-book-dialog';
import { editBook, getCurrentPost, titleEdit } from './edited-book';
import { bookFields } from './fields';
import type { FormState } from './use-form-state';

/** Resolves with what it did, or with '' if the writer cancelled. `skipped` names fields that are not to be filled. */
export type PickBook = ( found: Book, skipped?: string[] ) => Promise< string >;

type Question = BookChange & { resolve: ( answer: Answer ) => void };

const details = bookFields.filter( ( field ) => ! isReadersOwn( field ) );

export function usePickBook( { invalidFields, setDraft }: FormState ) {
	const [ question, setQuestion ] = useState< Question >();

	// With the latest state, because the writer can keep typing during a look-up.
	const pickBook: PickBook = useEvent(
		async ( found: Book, skipped: string[] = [] ) => {
			const { book, title: postTitle, featuredImage } = getCurrentPost();
			const fill = () =>
				fillBook( found, [ ...skipped, ...invalidFields ] );
			if (
				! mayBeAnotherBook( bookFields, { book, postTitle }, found )
			) {
				return fill();
			}

			const hasFeaturedCover =
				!! featuredImage && ! ( await isWideImage( featuredImage ) );
			const answer = await new Promise< Answer >( ( resolve ) =>
				setQuestion( {
					book,
					postTitle,
					found,
					hasFeaturedCover,
					resolve,
				} )
			);
			if ( answer.action !== 'change' ) {
				return answer.action === 'fill' ? fill() : '';
			}

			details.forEach( ( { name } ) => setDraft( name, undefined ) );
			editBook( allDetails( found ), {
				...( answer.setsPostTitle && titleEdit( found ) ),
				...( hasFeaturedCover && { featured_media: 0 } ),
			} );
			return __( 'The book was changed.', 'flyleaf' );
		}
	);

	const dialog = question && (
		<ChangeBookDialog
			{ ...question }
			onAnswer={ ( answer ) => {
				setQuestion( undefined );
				question.resolve( answer );
			} }
		/>
	);

	return { pickBook, dialog };
}

// Fills the empty fields, and the post's title if it has none. Returns what it did.
function fillBook( found: Book, skipped: string[] ): string {
	const { book, title: postTitle } = getCurrentPost();
	const fields = bookFields.filter(
		( { name } ) =>
			name in found && ! ( name in book ) && ! skipped.includes( name )
	);
	if ( ! fields.length ) {
		return __( 'There was nothing to add.', 'flyleaf' );
	}

	editBook(
		Object.fromEntries(
			fields.map( ( { name } ) => [ name, found[ name ] ] )
		),
		postTitle ? {} : titleEdit( { ...found, ...book } )
	);
	return sprintf(
		/* translators: %s: A list of field names. */
		__( 'Filled in: %s.', 'flyleaf' ),
		fields.map( ( { label } ) => label ).join( ', ' )
	);
}

// A book's details, with an empty value for each that it lacks.
function allDetails( found: Book ): Book {
	return Object.fromEntries(
		details.map( ( { name, type } ) => [
			name,
			found[ name ] ?? emptyValue( type ),
		] )
	);
}
