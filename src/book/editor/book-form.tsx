import { speak } from '@wordpress/a11y';
import { Fragment, useRef } from '@wordpress/element';
import { __ } from '@wordpress/i18n';

import { isAudiobook } from '../model/audiobooks';
import type { Book } from '../model/book';
import { fieldValue } from '../model/field';
import { BookSearch } from './book-search';
import {
	describeFilled,
	editBook,
	fillBook,
	typedBook,
	useEditedBook,
} from './edited-book';
import { FieldControl } from './field-control';
import { AfterFieldSlot } from './field-slot';
import { bookSections, findField } from './fields';
import { Fold } from './fold';
import type { FormState } from './use-form-state';

// The open post's fields: the usual ones, then the rest in sections that fold away.
export function BookForm( { state }: { state: FormState } ) {
	const { meta, book } = useEditedBook();
	const { drafts, setDraft, invalidFields, toggled, toggle } = state;
	const formRef = useRef< HTMLDivElement >( null );

	function fill( found: Book ) {
		const filled = fillBook( found, invalidFields );
		toggle( 'search', false );
		formRef.current
			?.querySelector< HTMLElement >( '.flyleaf-field input' )
			?.focus();
		speak( describeFilled( filled ) );
	}

	function renderField( name: string ) {
		const field = findField( name );
		return (
			field && (
				<Fragment key={ name }>
					<FieldControl
						field={ field }
						value={ fieldValue( field, meta ) }
						onChange={ ( value ) =>
							editBook( { [ name ]: value } )
						}
						draft={ drafts[ name ] }
						onDraftChange={ ( draft ) => setDraft( name, draft ) }
						book={ book }
						onBookChange={ editBook }
					/>
					<AfterFieldSlot
						field={ name }
						invalidFields={ invalidFields }
					/>
				</Fragment>
			)
		);
	}

	return (
		<div ref={ formRef } className="flyleaf-book-fields">
			<Fold
				label={ __( 'Find the book', 'flyleaf' ) }
				isOpen={ !! toggled.search }
				onToggle={ ( isOpen ) => toggle( 'search', isOpen ) }
			>
				{ toggled.search && (
					<BookSearch
						label={ __( 'Fill empty fields from', 'flyleaf' ) }
						onPick={ ( picked ) => fill( picked.book ) }
						onEnterByHand={ ( text ) => fill( typedBook( text ) ) }
					/>
				) }
			</Fold>
			{ bookSections.map( ( { name, label, fields } ) =>
				label ? (
					<Fold
						key={ name }
						label={ label }
						isOpen={
							fields.some( ( field ) =>
								invalidFields.includes( field )
							) ||
							( toggled[ name ] ??
								( name === 'audiobook' &&
									isAudiobook( book ) ) )
						}
						onToggle={ ( isOpen ) => toggle( name, isOpen ) }
					>
						{ fields.map( renderField ) }
					</Fold>
				) : (
					<Fragment key={ name }>
						{ fields.map( renderField ) }
					</Fragment>
				)
			) }
		</div>
	);
}
