import { __ } from '@wordpress/i18n';

import { getCurrentPost, useBookValue } from '../../book/editor/edited-book';
import type { PanelState } from '../../book/editor/field-slot';
import { findBook } from '../api';
import { AsyncButton } from './async-button';

// What it finds is saved with the post, and one Undo takes it back.
export function LookupButton( { invalidFields, pickBook }: PanelState ) {
	const isbn = useBookValue( 'isbn' );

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
		return pickBook( { ...found, isbn }, post.title ? [ 'title' ] : [] );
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
