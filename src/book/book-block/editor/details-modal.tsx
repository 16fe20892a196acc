import { Button, Flex, Modal } from '@wordpress/components';
import { flushSync, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { FormEvent } from 'react';

import { FieldControl } from '../../editor/field-control';
import { bookFields } from '../../editor/fields';
import { useFormState } from '../../editor/use-form-state';
import { toMeta, type Book } from '../../model/book';
import { emptyValue, type BookField } from '../../model/field';

const MAIN_FIELDS = [ 'title', 'author', 'rating', 'cover_id' ];

interface Props {
	book: Book;
	onSave: ( book: Book ) => void;
	onClose: () => void;
}

// Edits a book that has no review.
export function DetailsModal( { book: initial, onSave, onClose }: Props ) {
	const [ book, setBook ] = useState( initial );
	const { drafts, setDraft, invalidFields } = useFormState(
		toMeta( bookFields, book )
	);
	const [ isOpen, setIsOpen ] = useState( false );

	const control = ( field: BookField ) => (
		<FieldControl
			key={ field.name }
			// These hints are about a post, and this book has none.
			field={
				[ 'title', 'status' ].includes( field.name )
					? { ...field, help: '' }
					: field
			}
			value={ book[ field.name ] ?? emptyValue( field.type ) }
			onChange={ ( value ) =>
				setBook( ( others ) => ( {
					...others,
					[ field.name ]: value,
				} ) )
			}
			draft={ drafts[ field.name ] }
			onDraftChange={ ( draft ) => setDraft( field.name, draft ) }
		/>
	);

	function submit( event: FormEvent ) {
		event.preventDefault();
		if ( invalidFields.length ) {
			flushSync( () => setIsOpen( true ) );
			event.currentTarget
				.querySelector< HTMLElement >(
					`[data-field="${ invalidFields[ 0 ] }"] input`
				)
				?.focus();
		} else if ( book.title ) {
			onSave(
				Object.fromEntries(
					Object.entries( book ).filter( ( [ , value ] ) => value )
				)
			);
		}
	}

	return (
		<Modal
			title={ __( 'Book details', 'flyleaf' ) }
			size="medium"
			focusOnMount="firstContentElement"
			shouldCloseOnClickOutside={ false }
			onRequestClose={ onClose }
		>
			<form className="flyleaf-book-fields" onSubmit={ submit }>
				{ bookFields
					.filter( ( { name } ) => MAIN_FIELDS.includes( name ) )
					.map( control ) }
				<div>
					<Button
						variant="link"
						aria-expanded={ isOpen }
						onClick={ () => setIsOpen( ! isOpen ) }
					>
						{ __( 'More details', 'flyleaf' ) }
					</Button>
				</div>
				{ isOpen &&
					bookFields
						.filter(
							( { name } ) => ! MAIN_FIELDS.includes( name )
						)
						.map( control ) }
				<Flex justify="flex-end">
					<Button
						__next40pxDefaultSize
						variant="tertiary"
						onClick={ onClose }
					>
						{ __( 'Cancel', 'flyleaf' ) }
					</Button>
					<Button
						__next40pxDefaultSize
						variant="primary"
						type="submit"
						disabled={ ! book.title }
						accessibleWhenDisabled
					>
						{ __( 'Done', 'flyleaf' ) }
					</Button>
				</Flex>
			</form>
		</Modal>
	);
}
