import { speak } from '@wordpress/a11y';
import { TextControl } from '@wordpress/components';
import { useEffect, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import type { InputHTMLAttributes, KeyboardEvent } from 'react';

import { emptyValue } from '../model/field';
import type { BookField, FieldType, FieldValue } from '../model/field';
import { parseValue } from '../model/parse';
import { StarPicker } from './star-picker';

/** How long typing must pause before a half-typed value is called wrong. */
const PAUSE_MS = 800;

const INPUT_MODES: Partial<
	Record< FieldType, InputHTMLAttributes< unknown >[ 'inputMode' ] >
> = { pages: 'numeric', url: 'url' };

/** What a person has typed, which may not be a value yet. */
export interface Draft {
	text: string;
	/** The value before typing began. It comes back while the text is invalid. */
	previous: FieldValue;
	/** The value last reported. Any other means the field was changed elsewhere. */
	reported: FieldValue;
	/** Why the text is not a value. */
	error?: string;
}

interface Props {
	field: BookField;
	value: FieldValue;
	/** Receives valid values only. */
	onChange: ( value: FieldValue ) => void;
	/** Held by the form, so that it outlives the control and can block a submit. */
	draft: Draft | undefined;
	onDraftChange: ( draft: Draft | undefined ) => void;
}

// The control for one book field of any type.
export function FieldControl( props: Props ) {
	const { field, value, onChange } = props;

	if ( field.type !== 'rating' ) {
		return <TypedField { ...props } />;
	}

	return (
		<StarPicker
			label={ field.label }
			help={ field.help }
			value={ Number( value ) || 0 }
			onChange={ onChange }
		/>
	);
}

// A draft stops counting after an undo, or an edit in the canvas.
export function currentDraft( draft: Draft | undefined, value: FieldValue ) {
	return draft?.reported === value ? draft : undefined;
}

function TypedField( props: Props ) {
	const { field, value, onChange, onDraftChange } = props;
	const draft = currentDraft( props.draft, value );
	const [ isTyping, setIsTyping ] = useState( false );
	const error = isTyping ? undefined : draft?.error;
	const message =
		error &&
		sprintf(
			/* translators: %s: a sentence that says what is wrong with a value. */
			__( '%s This is not saved until you fix it.', 'flyleaf' ),
			error
		);

	useEffect( () => {
		const timer = setTimeout( () => setIsTyping( false ), PAUSE_MS );
		return () => clearTimeout( timer );
	}, [ draft?.text ] );

	useEffect( () => {
		if ( message ) {
			speak( message );
		}
	}, [ message ] );

	function type( text: string, isIncomplete = false ) {
		const previous = draft?.previous ?? value;
		const parsed = parseValue( field.type, isIncomplete ? '?' : text );
		const reported = parsed.valid
			? ( parsed.value ?? emptyValue( field.type ) )
			: previous;

		// A message that is showing stays until the text is right.
		setIsTyping( ! error );
		onDraftChange( {
			text,
			previous,
			reported,
			error: parsed.valid ? undefined : parsed.message,
		} );
		if ( reported !== value ) {
			onChange( reported );
		}
	}

	function finish() {
		setIsTyping( false );
		if ( draft && ! draft.error ) {
			onDraftChange( undefined );
		}
	}

	// A date input reports '' for a half-typed date as well as for none, and fires no change between the two.
	function checkDate( input: HTMLInputElement ) {
		const { badInput } = input.validity;
		if ( input.value === '' && badInput !== !! draft?.error ) {
			type( '', badInput );
		}
	}

	function onKeyDown( event: KeyboardEvent ) {
		const isSave = ( event.ctrlKey || event.metaKey ) && event.key === 's';
		if ( isSave || event.key === 'Enter' ) {
			finish();
		}
	}

	const isDate = field.type === 'date';

	return (
		<TextControl
			__next40pxDefaultSize
			__nextHasNoMarginBottom
			className={ `flyleaf-field is-type-${ field.type }` }
			type={ isDate ? 'date' : 'text' }
			inputMode={ INPUT_MODES[ field.type ] }
			autoComplete="off"
			label={ field.label }
			help={ message || field.help }
			aria-invalid={ !! error }
			value={ draft?.text ?? String( value || '' ) }
			onChange={ ( text ) => type( text ) }
			onKeyDown={ onKeyDown }
			onKeyUp={
				isDate
					? ( event ) => checkDate( event.currentTarget )
					: undefined
			}
			onBlur={ finish }
		/>
	);
}
