import { speak } from '@wordpress/a11y';
import { Icon } from '@wordpress/components';
import { Fragment, useEffect, useRef } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { chevronDown, chevronUp } from '@wordpress/icons';
import type { ReactNode } from 'react';

import { isAudiobook } from '../model/audiobooks';
import type { Book } from '../model/book';
import { fieldValue } from '../model/field';
import { BookSearch } from './book-search';
import { editField, typedBook, useEditedBook } from './edited-book';
import { FieldControl } from './field-control';
import { AfterFieldSlot } from './field-slot';
import { bookSections, findField } from './fields';
import type { FormState } from './use-form-state';
import type { PickBook } from './use-pick-book';

interface Props {
	state: FormState;
	pickBook: PickBook;
	/** Called when the form leaves the screen. */
	onHide: () => void;
}

// The open post's fields: the usual ones, then the rest in sections that fold away.
export function BookForm( { state, pickBook, onHide }: Props ) {
	const { meta, book } = useEditedBook();
	const { drafts, setDraft, invalidFields, toggled, toggle } = state;
	const formRef = useRef< HTMLDivElement >( null );

	useEffect( () => onHide, [ onHide ] );

	async function pick( found: Book ) {
		const outcome = await pickBook( found );
		if ( ! outcome ) {
			return;
		}
		toggle( 'search', false );
		formRef.current
			?.querySelector< HTMLElement >( '.flyleaf-field input' )
			?.focus();
		speak( outcome );
	}

	function renderField( name: string ) {
		const field = findField( name );
		return (
			field && (
				<Fragment key={ name }>
					<FieldControl
						field={ field }
						value={ fieldValue( field, meta ) }
						onChange={ ( value ) => editField( name, value ) }
						draft={ drafts[ name ] }
						onDraftChange={ ( draft ) => setDraft( name, draft ) }
						book={ book }
					/>
					<AfterFieldSlot
						field={ name }
						invalidFields={ invalidFields }
						pickBook={ pickBook }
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
						label={ __( 'Fill in or change the book', 'flyleaf' ) }
						onPick={ ( picked ) => pick( picked.book ) }
						onEnterByHand={ ( text ) => pick( typedBook( text ) ) }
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

interface FoldProps {
	label: string;
	isOpen: boolean;
	onToggle: ( isOpen: boolean ) => void;
	children: ReactNode;
}

// A part of the form that folds away. Its content stays mounted, so a look-up carries on inside it.
function Fold( { label, isOpen, onToggle, children }: FoldProps ) {
	return (
		<div className="flyleaf-fold">
			<button
				type="button"
				className="flyleaf-fold__toggle"
				aria-expanded={ isOpen }
				onClick={ () => onToggle( ! isOpen ) }
			>
				{ label }
				<Icon icon={ isOpen ? chevronUp : chevronDown } size={ 20 } />
			</button>
			<div
				className="flyleaf-fold__content"
				hidden={ ! isOpen }
				// A fold that opened by itself must not close under someone who is typing in it.
				onFocus={ () => onToggle( true ) }
			>
				{ children }
			</div>
		</div>
	);
}
