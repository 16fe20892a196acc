import { useDispatch } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import { useEffect, useRef } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';

import type { PanelState } from '../../book/editor/field-slot';
import { bookFields } from '../../book/editor/fields';
import { findBook } from '../lookup/api';
import { openPost, useBookValue } from './open-post';
import { TaskButton } from './task-button';

// Fills the panel's empty fields. They are saved with the post, and one Undo takes them back.
export function LookupButton( { invalidFields }: PanelState ) {
	const isbn = useBookValue( 'isbn' );
	const { editPost } = useDispatch( editorStore );

	// Typing goes on while the answer is awaited.
	const halfTyped = useRef( invalidFields );
	useEffect( () => {
		halfTyped.current = invalidFields;
	}, [ invalidFields ] );

	async function lookUp() {
		const { id } = openPost();
		const found = await findBook( isbn );
		const post = openPost();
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
				! halfTyped.current.includes( name ) &&
				// The post's title stands for the book's.
				! ( name === 'title' && post.title )
		);
		if ( ! fields.length ) {
			return __( 'Open Library had nothing to add.', 'flyleaf' );
		}

		const added = fields.map( ( { name, metaKey } ) => [
			metaKey,
			found[ name ],
		] );
		// Redo puts back just what is given here, so it is all of the meta.
		editPost( { meta: { ...post.meta, ...Object.fromEntries( added ) } } );
		return sprintf(
			/* translators: %s: A list of field names. */
			__( 'Filled in: %s.', 'flyleaf' ),
			fields.map( ( { label } ) => label ).join( ', ' )
		);
	}

	return (
		<TaskButton
			label={ __( 'Look up details', 'flyleaf' ) }
			help={ __(
				'Sends the ISBN and your site’s address to openlibrary.org, and fills empty fields.',
				'flyleaf'
			) }
			disabled={ ! isbn || invalidFields.includes( 'isbn' ) }
			subject={ isbn }
			task={ lookUp }
		/>
	);
}
