import { speak } from '@wordpress/a11y';
import { TextControl } from '@wordpress/components';
import { useEffect, useRef, useState } from '@wordpress/element';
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
	const inputRef = useRef< HTMLInputElement >( null );
	const isDate = field.type === 'date';
	const [ shown, setShown ] = useEcho( draft?.text ?? String( value || '' ) );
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

	function type( text: string ) {
		// A date input reads as '' when it is half typed, as well as when it is empty.
		const isIncomplete = inputRef.current?.validity.badInput;
		const previous = draft?.previous ?? value;
		const parsed = parseValue( field.type, isIncomplete ? '?' : text );
		const reported = parsed.valid
			? ( parsed.value ?? emptyValue( field.type ) )
			: previous;

		setShown( text );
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

	// Between half typed and empty, a date input fires no change.
	function checkDate() {
		const input = inputRef.current;
		if (
			input?.value === '' &&
			input.validity.badInput !== !! draft?.error
		) {
			type( '' );
		}
	}

	function onKeyDown( event: KeyboardEvent ) {
		const isSave = ( event.ctrlKey || event.metaKey ) && event.key === 's';
		if ( isSave || event.key === 'Enter' ) {
			finish();
		}
	}

	return (
		<TextControl
			__next40pxDefaultSize
			__nextHasNoMarginBottom
			ref={ inputRef }
			className={ `flyleaf-field is-type-${ field.type }` }
			type={ isDate ? 'date' : 'text' }
			inputMode={ INPUT_MODES[ field.type ] }
			autoComplete="off"
			label={ field.label }
			help={ message || field.help }
			aria-invalid={ !! error }
			value={ shown }
			onChange={ type }
			onKeyDown={ onKeyDown }
			onKeyUp={ isDate ? checkDate : undefined }
			onBlur={ finish }
		/>
	);
}

/*
 * Follows a prop, but can be set ahead of it. Props reach a sidebar panel a render
 * late, and an input that waits for them has its caret thrown to the end.
 */
function useEcho( text: string ) {
	const [ followed, setFollowed ] = useState( text );
	const [ echo, setEcho ] = useState( text );

	if ( text !== followed ) {
		setFollowed( text );
		setEcho( text );
	}

	return [ echo, setEcho ] as const;
}
