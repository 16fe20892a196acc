import { useDispatch } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import { __ } from '@wordpress/i18n';

import type { PanelState } from '../../book/editor/field-slot';
import { copyCover } from '../lookup/api';
import { describeSavedCover } from '../lookup/messages';
import { openPost, useBookValue } from './open-post';
import { TaskButton } from './task-button';

export function SaveCoverButton( { invalidFields }: PanelState ) {
	const url = useBookValue( 'cover_url' );
	const { editPost } = useDispatch( editorStore );

	async function save() {
		const { id, title, book } = openPost();
		// The featured image is set here, so that it waits for Save like any other change.
		const { attachmentId } = await copyCover( id, {
			url,
			title: String( book.title ?? title ),
			feature: false,
		} );
		const post = openPost();
		const isFeatured = post.id === id && ! post.hasImage;
		if ( isFeatured ) {
			editPost( { featured_media: attachmentId } );
		}
		return describeSavedCover( isFeatured );
	}

	return url ? (
		<TaskButton
			label={ __( 'Save to media library', 'flyleaf' ) }
			help={ __(
				'Readers’ browsers load a linked cover from the other site. This downloads a copy to yours.',
				'flyleaf'
			) }
			disabled={ invalidFields.includes( 'cover_url' ) }
			subject={ url }
			task={ save }
		/>
	) : null;
}
