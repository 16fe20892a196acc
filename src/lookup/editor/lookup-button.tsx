import { useDispatch } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import { useEffect, useRef } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';

import type { PanelState } from '../../book/editor/field-slot';
import { bookFields } from '../../book/editor/fields';
import { findBook } from '../api';
import { AsyncButton } from './async-button';
import { getCurrentPost, useBookValue } from './current-post';

// Fills the panel's empty fields. They are saved with the post, and one Undo takes them back.
export function LookupButton( { invalidFields }: PanelState ) {
	const isbn = useBookValue( 'isbn' );
	const { editPost } = useDispatch( editorStore );

	// A ref, because the user can keep typing during the request.
	const invalidFieldsRef = useRef( invalidFields );
	useEffect( () => {
		invalidFieldsRef.current = invalidFields;
	}, [ invalidFields ] );

	async function lookUp() {
		const { id } = getCurrentPost();
		const found = await findBook( isbn );
		const post = getCurrentPost();
		if ( post.id !== id || post.book.isbn !== isbn ) {
			throw new Error(
				__(
					'The ISBN changed during the look-up. Try again.',
					'flyleaf'
				)
			);
		}

		const fields = bookFields.filter(
			( { name } ) =>
				name in found &&
				! ( name in post.book ) &&
				! invalidFieldsRef.current.includes( name ) &&
				// The post title already serves as the book title.
				! ( name === 'title' && post.title )
		);
		if ( ! fields.length ) {
			return __( 'Open Library had nothing to add.', 'flyleaf' );
		}

		const added = fields.map( ( { name, metaKey } ) => [
			metaKey,
			found[ name ],
		] );
		// Passes all of the meta, because Redo restores only what is passed here.
		editPost( { meta: { ...post.meta, ...Object.fromEntries( added ) } } );
		return sprintf(
			/* translators: %s: A list of field names. */
			__( 'Filled in: %s.', 'flyleaf' ),
			fields.map( ( { label } ) => label ).join( ', ' )
		);
	}

	return (
		<AsyncButton
			label={ __( 'Look up details', 'flyleaf' ) }
			help={ __(
				'Sends the ISBN and your site’s address to openlibrary.org, and fills empty fields.',
				'flyleaf'
			) }
			disabled={ ! isbn || invalidFields.includes( 'isbn' ) }
			resetKey={ isbn }
			task={ lookUp }
		/>
	);
}
