/**
 * The Book panel's buttons that look up the ISBN and save the cover.
 */
import { useDispatch } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import { __ } from '@wordpress/i18n';

import { isWideImage } from '../../book/editor/attachment';
import {
	editBook,
	getCurrentPost,
	useBookValue,
} from '../../book/editor/edited-book';
import type { PanelState } from '../../book/editor/field-slot';
import { findBook, sideloadCover } from '../api';
import { describeSavedCover } from '../cover';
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

export function SaveCoverButton( { invalidFields }: PanelState ) {
	const url = useBookValue( 'cover_url' );
	const { editPost } = useDispatch( editorStore );

	async function save() {
		const { id, title, book } = getCurrentPost();
		// The featured image is set here, so that it waits for Save like any other change.
		const { attachmentId } = await sideloadCover( id, {
			url,
			title: String( book.title ?? title ),
			feature: false,
		} );
		const [ isWideCover, hasBanner ] = await Promise.all(
			[ attachmentId, getCurrentPost().featuredImage ].map( isWideImage )
		);
		const post = getCurrentPost();
		if ( post.id !== id ) {
			return describeSavedCover( false );
		}

		// As `use_as_cover()` does for a saved post.
		const isFeatured = ! post.featuredImage && ! isWideCover;
		const isCoverImage =
			! isFeatured &&
			! post.book.cover_id &&
			( hasBanner || ! post.featuredImage );
		if ( isFeatured ) {
			editPost( { featured_media: attachmentId } );
		} else if ( isCoverImage ) {
			editBook( { cover_id: attachmentId } );
		}
		return describeSavedCover( isFeatured, isCoverImage );
	}

	return url ? (
		<AsyncButton
			label={ __( 'Save to media library', 'flyleaf' ) }
			help={ __(
				'Readers’ browsers load a linked cover from the other site. This downloads a copy to yours.',
				'flyleaf'
			) }
			disabled={ invalidFields.includes( 'cover_url' ) }
			resetKey={ url }
			task={ save }
		/>
	) : null;
}
