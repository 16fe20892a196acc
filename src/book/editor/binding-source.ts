/**
 * The editor's side of the `flyleaf/book` block bindings source.
 */
import { store as blockEditorStore } from '@wordpress/block-editor';
import { store as coreStore } from '@wordpress/core-data';
import type { dispatch as globalDispatch } from '@wordpress/data';

import { hidesPages } from '../model/audiobooks';
import {
	bindingValue,
	hasPlaceholder,
	HTML_ATTRIBUTES,
} from '../model/binding';
import type { BindingArgs } from '../model/binding';
import { readBook } from '../model/book';
import { fieldValue, type BookField } from '../model/field';
import { escapeText, fieldHtml } from '../model/format';
import {
	BOOK_CONTEXT,
	getEditedPost,
	isInBookBlock,
	isInLoop,
	type BlockContext,
	type Select,
} from './edited-post';
import { bookFields, findField } from './fields';
import { plainText, plainTitle } from './plain-text';

const SAMPLE_RATING = 4.5;

/** Most books have none of these, so their labels show only while a card is being edited. See canvas.css. */
const OPTIONAL_FIELDS = [
	'status',
	'format',
	'duration',
	'narrator',
	'source',
	'content_warnings',
];

interface Scope {
	select: Select;
	context: BlockContext;
}

interface BlockScope extends Scope {
	clientId: string;
	bindings: Record< string, { args?: BindingArgs; newValue?: unknown } >;
}

export const bookSource = {
	name: 'flyleaf/book',
	usesContext: [ 'postId', 'postType', 'query', 'queryId', BOOK_CONTEXT ],

	getValues( scope: BlockScope ) {
		return Object.fromEntries(
			Object.entries( scope.bindings ).map(
				( [ attribute, { args } ] ) => [
					attribute,
					getValue( scope, attribute, args ),
				]
			)
		);
	},

	setValues( scope: BlockScope & { dispatch: typeof globalDispatch } ) {
		const { dispatch, context, bindings } = scope;

		for ( const [ attribute, binding ] of Object.entries( bindings ) ) {
			const field = findField( binding.args?.key );
			if (
				! field ||
				! context.postId ||
				! isEditable( scope, field, binding.args )
			) {
				continue;
			}

			const value = String( binding.newValue ?? '' );
			const isHtml = HTML_ATTRIBUTES.includes( attribute );
			void dispatch( coreStore ).editEntityRecord(
				'postType',
				'post',
				context.postId,
				{
					meta: {
						// Redo restores only the keys given here, so pass them all.
						...getEditedPost( scope.select, context )?.meta,
						[ field.metaKey ]: isHtml ? plainText( value ) : value,
					},
				}
			);
		}
	},

	canUserEditValue( scope: Scope & { args?: BindingArgs } ) {
		const field = findField( scope.args?.key );
		return !! field && isEditable( scope, field, scope.args );
	},

	// WordPress 6.8 ignores this. Later versions list the fields in a block's Attributes panel.
	getFieldsList() {
		return bookFields.map( ( { name, label } ) => ( {
			label,
			type: 'string',
			args: { key: name },
		} ) );
	},
};

// A field is editable in the canvas only if it is shown unformatted.
function isEditable(
	{ select, context }: Scope,
	field: BookField,
	args?: BindingArgs
): boolean {
	return (
		field.type === 'text' &&
		! field.template &&
		! hasPlaceholder( args?.format ) &&
		! isInLoop( context ) &&
		! isInBookBlock( context ) &&
		context.postType === 'post' &&
		!! context.postId &&
		!! select( coreStore ).canUser( 'update', {
			kind: 'postType',
			name: 'post',
			id: context.postId,
		} )
	);
}

function getValue(
	scope: BlockScope,
	attribute: string,
	args: BindingArgs = {}
): string {
	const { select, context, clientId } = scope;
	const field = findField( args.key );
	const post = getEditedPost( select, context );
	const isHtml = HTML_ATTRIBUTES.includes( attribute );

	// While the user types, give the raw value: trailing space kept, and no placeholder.
	if (
		field &&
		isHtml &&
		isEditable( scope, field, args ) &&
		select( blockEditorStore ).isBlockSelected( clientId )
	) {
		return escapeText( String( fieldValue( field, post?.meta ) ) );
	}

	const book = readBook( bookFields, post?.meta );
	const value = bindingValue( field, args, attribute, {
		book,
		postTitle: plainTitle( post?.title ),
	} );
	if ( value !== null || ! isHtml ) {
		return value ?? '';
	}

	const isUnwanted =
		isInBookBlock( context ) ||
		isInLoop( context ) ||
		( field?.name === 'length' && hidesPages( book ) );
	return field
		? placeholder( field, !! post, isUnwanted )
		: escapeText( String( args.key ?? '' ) );
}

function placeholder(
	field: BookField,
	hasPost: boolean,
	isUnwanted: boolean
): string {
	const sample =
		field.type === 'rating' && ! hasPost
			? fieldHtml( field, { [ field.name ]: SAMPLE_RATING } )
			: null;

	const isOptional =
		OPTIONAL_FIELDS.includes( field.name ) || ( isUnwanted && hasPost );
	const attributes = isOptional ? ' class="flyleaf-empty-field"' : '';

	// The opacity of core's placeholders.
	return (
		sample ??
		`<span${ attributes } style="opacity:0.62">${ escapeText( field.label ) }</span>`
	);
}
