import { useDispatch } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import { __ } from '@wordpress/i18n';

import type { PanelState } from '../../book/editor/field-slot';
import { sideloadCover } from '../api';
import { describeSavedCover } from '../messages';
import { AsyncButton } from './async-button';
import { getCurrentPost, useBookValue } from './current-post';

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
		const post = getCurrentPost();
		const isFeatured = post.id === id && ! post.hasImage;
		if ( isFeatured ) {
			editPost( { featured_media: attachmentId } );
		}
		return describeSavedCover( isFeatured );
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
