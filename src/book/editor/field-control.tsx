import { speak } from '@wordpress/a11y';
import { SelectControl, TextControl } from '@wordpress/components';
import { useEffect, useId, useRef, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import type { KeyboardEvent } from 'react';

import { hasPageCount, hidesPages } from '../model/audiobooks';
import type { Book } from '../model/book';
import { emptyValue, inputMode } from '../model/field';
import type { BookField, FieldValue } from '../model/field';
import { parseInput } from '../model/parse';
import { READ, statusLabels } from '../model/status';
import { hasMediaDialog } from './choose-image';
import { ImageControl } from './image-control';
import { inputText } from './input-text';
import { StarPicker } from './star-picker';
import { useSuggestions } from './use-suggestions';

/** How long after the last key an error is shown. */
const ERROR_DELAY_MS = 800;

/** The text in an input, which may be invalid. */
export interface Draft {
	text: string;
	/** The value before typing began. It is restored while the text is invalid. */
	previous: FieldValue;
	/** The value last passed to `onChange`. If the field's differs, it was changed elsewhere. */
	reported: FieldValue;
	/** The validation message, if the text is invalid. */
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
	/** The other values, if the form edits one book. */
	book?: Book;
}

// The control for one book field of any type.
export function FieldControl( props: Props ) {
	const { field, value, onChange } = props;

	if ( field.type === 'status' ) {
		return <StatusControl { ...props } />;
	}
	if ( field.type === 'image' && hasMediaDialog() ) {
		return <ImageControl { ...props } />;
	}
	if ( field.type !== 'rating' ) {
		return <TextField { ...props } />;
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

// Holds a form's drafts, by field name.
export function useDrafts(
	initial?: () => Record< string, Draft | undefined >
) {
	const [ drafts, setDrafts ] = useState<
		Record< string, Draft | undefined >
	>( initial ?? {} );
	const setDraft = ( name: string, draft: Draft | undefined ) =>
		setDrafts( ( others ) => ( { ...others, [ name ]: draft } ) );

	return { drafts, setDraft };
}

// Ignores a draft that an undo or an edit in the canvas has made stale.
export function currentDraft( draft: Draft | undefined, value: FieldValue ) {
	return draft?.reported === value ? draft : undefined;
}

// It changes no date: storage/reading.php does that when the post is saved.
function StatusControl( { field, value, onChange }: Props ) {
	// In the Library, core's generated ID clashes with that of a control that DataViews bundles.
	const id = useId();

	return (
		<div className="flyleaf-field is-type-status">
			<SelectControl
				__next40pxDefaultSize
				__nextHasNoMarginBottom
				id={ id }
				label={ field.label }
				help={ field.help }
				value={ String( value || READ ) }
				onChange={ ( choice ) =>
					onChange( choice === READ ? '' : choice )
				}
				options={ Object.entries( statusLabels() ).map(
					( [ status, label ] ) => ( { value: status, label } )
				) }
			/>
		</div>
	);
}

function TextField( props: Props ) {
	const { field, value, onChange, onDraftChange } = props;
	const draft = currentDraft( props.draft, value );
	const [ isTyping, setIsTyping ] = useState( false );
	const inputRef = useRef< HTMLInputElement >( null );
	const isDate = field.type === 'date';
	const [ shown, setShown ] = useOptimisticText(
		draft?.text ?? inputText( field.type, value )
	);
	const suggestions = useSuggestions( field.name, shown, onInput );
	const error = isTyping ? undefined : draft?.error;
	const message =
		error &&
		sprintf(
			/* translators: %s: a sentence that says what is wrong with a value. */
			__( '%s This is not saved until you fix it.', 'flyleaf' ),
			error
		);

	useEffect( () => {
		const timer = setTimeout( () => setIsTyping( false ), ERROR_DELAY_MS );
		return () => clearTimeout( timer );
	}, [ draft?.text ] );

	useEffect( () => {
		if ( message ) {
			speak( message );
		}
	}, [ message ] );

	function onInput( text: string ) {
		// A date input reads as '' when it is half typed, as well as when it is empty.
		const isIncomplete = inputRef.current?.validity.badInput;
		const previous = draft?.previous ?? value;
		const parsed = parseInput( field.type, isIncomplete ? '?' : text );
		const reported = parsed.valid
			? ( parsed.value ?? emptyValue( field.type ) )
			: previous;

		setShown( text );
		// An error that is already showing stays until the text is valid.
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

	function endEditing() {
		setIsTyping( false );
		if ( draft && ! draft.error ) {
			onDraftChange( undefined );
		}
	}

	// A date input fires no change event when it goes between half typed and empty.
	function checkDate() {
		const input = inputRef.current;
		if (
			input?.value === '' &&
			input.validity.badInput !== !! draft?.error
		) {
			onInput( '' );
		}
	}

	function onKeyDown( event: KeyboardEvent ) {
		if ( suggestions.handleKey( event ) ) {
			// Otherwise Enter would submit a dialog, and Escape would close it.
			event.preventDefault();
			event.stopPropagation();
			return;
		}

		const isSave = ( event.ctrlKey || event.metaKey ) && event.key === 's';
		if ( isSave || event.key === 'Enter' ) {
			endEditing();
		}
	}

	return (
		<div
			className={ `flyleaf-field is-type-${ field.type }` }
			data-field={ field.name }
		>
			<TextControl
				__next40pxDefaultSize
				__nextHasNoMarginBottom
				ref={ inputRef }
				{ ...suggestions.inputProps }
				type={ isDate ? 'date' : 'text' }
				inputMode={ inputMode( field.type ) }
				autoComplete="off"
				label={ field.label }
				help={ message || helpFor( field, props.book ) }
				aria-invalid={ !! error }
				value={ shown }
				onChange={ ( text ) => {
					onInput( text );
					suggestions.toggle( true );
				} }
				onKeyDown={ onKeyDown }
				onKeyUp={ isDate ? checkDate : undefined }
				onBlur={ () => {
					endEditing();
					suggestions.toggle( false );
				} }
			/>
			{ suggestions.list }
		</div>
	);
}

function helpFor( { name, help }: BookField, book: Book = {} ): string {
	if ( name !== 'length' || ! book.length || ! hidesPages( book ) ) {
		return help;
	}
	return hasPageCount( book )
		? __( 'Not shown on an audiobook’s card.', 'flyleaf' )
		: __(
				'Not shown or counted as pages: for an audiobook, a number below 100 is usually hours or discs.',
				'flyleaf'
			);
}

/*
 * Local state that is reset when the prop changes. Props reach a sidebar panel one
 * render late, and an input controlled by them alone has its caret jump to the end.
 */
function useOptimisticText( text: string ) {
	const [ lastProp, setLastProp ] = useState( text );
	const [ local, setLocal ] = useState( text );

	if ( text !== lastProp ) {
		setLastProp( text );
		setLocal( text );
	}

	return [ local, setLocal ] as const;
}
