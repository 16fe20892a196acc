/**
 * What the editor says about the book just before publishing.
 */
import { Button } from '@wordpress/components';
import { PluginPrePublishPanel } from '@wordpress/editor';
import { useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';

import { isUnread, statusLabels } from '../model/status';
import { editBook, useEditedBook } from './edited-book';
import { findField } from './fields';
import type { FormState } from './use-form-state';

export function UnsavedFields( { state }: { state: FormState } ) {
	return state.invalidFields.length ? (
		<PluginPrePublishPanel
			title={ __( 'Book details that are not saved', 'flyleaf' ) }
			initialOpen
		>
			{ state.invalidFields.map( ( name ) => (
				<p key={ name }>
					<strong>{ findField( name )?.label }</strong>
					<br />
					{ state.drafts[ name ]?.error }
				</p>
			) ) }
		</PluginPrePublishPanel>
	) : null;
}

export function MarkAsRead() {
	const { book } = useEditedBook();
	// The panel stays after a click, so that the focus is not lost.
	const [ wasClicked, setWasClicked ] = useState( false );
	const isDone = wasClicked && ! book.status;

	return isUnread( book.status ) || isDone ? (
		<PluginPrePublishPanel
			title={ __( 'Finished the book?', 'flyleaf' ) }
			initialOpen
		>
			<p role="status">
				{ isDone
					? __( 'The book is marked as read.', 'flyleaf' )
					: sprintf(
							/* translators: %s: A reading status, such as "Reading". */
							__(
								'Its status is still “%s”, so it stays in your Reading List and out of your statistics.',
								'flyleaf'
							),
							statusLabels()[ String( book.status ) ]
						) }
			</p>
			<Button
				__next40pxDefaultSize
				variant="secondary"
				disabled={ isDone }
				accessibleWhenDisabled
				onClick={ () => {
					setWasClicked( true );
					editBook( { status: '' } );
				} }
			>
				{ __( 'Mark as read', 'flyleaf' ) }
			</Button>
		</PluginPrePublishPanel>
	) : null;
}
