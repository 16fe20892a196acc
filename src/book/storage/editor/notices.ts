/**
 * Tells the writer what a save did to the book fields that they did not ask for.
 */
import { store as coreStore } from '@wordpress/core-data';
import { dispatch, select } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import { __, sprintf } from '@wordpress/i18n';
import { store as noticesStore } from '@wordpress/notices';

import { errorMessage } from '../../../shared/error-message';
import { bookFields } from '../../editor/fields';
import { readBook } from '../../model/book';
import type { PostMeta } from '../../model/field';
import { fieldText } from '../../model/format';
import { restoreReading } from '../../model/status';

const ERROR_ID = 'flyleaf-not-stored';

// Says why an autosave left out some fields. Without a message, it takes the last one away.
export function announceRefusal( message?: string ) {
	const { createErrorNotice, removeNotice } = dispatch( noticesStore );
	void ( message
		? createErrorNotice( message, { id: ERROR_ID } )
		: removeNotice( ERROR_ID ) );
}

// Lists the fields that the server changed. Given the meta from before a change of status, it offers to go back.
export function announceChanges( changed: PostMeta, before?: PostMeta ) {
	const book = readBook( bookFields, changed );
	const lines = bookFields
		.filter( ( { metaKey } ) => metaKey in changed )
		.map( ( field ) =>
			field.name in book
				? sprintf(
						/* translators: 1: A field's label. 2: Its value. */
						__( '%1$s set to “%2$s”.', 'flyleaf' ),
						field.label,
						fieldText( field, book ) ?? ''
					)
				: /* translators: %s: A field's label. */
					sprintf( __( '%s cleared.', 'flyleaf' ), field.label )
		);

	if ( lines.length ) {
		const undo = before && {
			label: __( 'Undo', 'flyleaf' ),
			onClick: () => restoreStatus( before ),
		};
		void dispatch( noticesStore ).createInfoNotice( lines.join( ' ' ), {
			id: 'flyleaf-also-stored',
			type: 'snackbar',
			actions: undo ? [ undo ] : [],
		} );
	}
}

async function restoreStatus( before: PostMeta ) {
	const id = select( editorStore ).getCurrentPostId();
	const body = restoreReading( before );

	try {
		await dispatch( coreStore ).saveEntityRecord(
			'postType',
			'post',
			{ id, ...body },
			{ throwOnError: true }
		);
		// Any other unsaved edit of the meta still holds the newer status.
		await dispatch( editorStore ).editPost(
			{ meta: body.meta },
			{ undoIgnore: true }
		);
	} catch ( error ) {
		announceRefusal( errorMessage( error ) );
	}
}
