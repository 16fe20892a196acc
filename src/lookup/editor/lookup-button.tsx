import { useEffect, useRef } from '@wordpress/element';
import { __ } from '@wordpress/i18n';

import { describeFilled, fillBook } from '../../book/editor/edited-book';
import type { PanelState } from '../../book/editor/field-slot';
import { findBook } from '../api';
import { AsyncButton } from './async-button';
import { getCurrentPost, useBookValue } from './current-post';

// Fills the panel's empty fields. They are saved with the post, and one Undo takes them back.
export function LookupButton( { invalidFields }: PanelState ) {
	const isbn = useBookValue( 'isbn' );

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

		// The post title already serves as the book title.
		const skipped = post.title ? [ 'title' ] : [];
		return describeFilled(
			fillBook( found, [ ...skipped, ...invalidFieldsRef.current ] )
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
