/**
 * The editor's half of the `flyleaf/book` block bindings source.
 */
import { store as blockEditorStore } from '@wordpress/block-editor';
import { store as coreStore } from '@wordpress/core-data';
import type { dispatch as globalDispatch } from '@wordpress/data';

import { readBook } from '../model/book';
import type { Book } from '../model/book';
import { fieldValue } from '../model/field';
import type { BookField } from '../model/field';
import { escapeText, fieldHtml, fieldText } from '../model/format';
import type { BindingArgs, BlockContext } from './block-edit-props';
import { getEditedPost } from './edited-post';
import type { Select } from './edited-post';
import { bookFields, findField } from './fields';
import { plainText, plainTitle } from './plain-text';

/** Block attributes that hold HTML. */
const HTML_ATTRIBUTES = [ 'content', 'text', 'caption' ];

const SAMPLE_RATING = 4.5;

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
	usesContext: [ 'postId', 'postType', 'query', 'queryId' ],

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
						// Redo puts back just what is given here.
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

// Only text that is shown exactly as it is stored can be edited where it is shown.
function isEditable(
	{ select, context }: Scope,
	field: BookField,
	args?: BindingArgs
): boolean {
	const isInLoop = !! context.query || context.queryId !== undefined;

	return (
		field.type === 'text' &&
		! field.template &&
		! hasPlaceholder( args?.format ) &&
		! isInLoop &&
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
	const book = {
		...readBook( bookFields, post?.meta ),
		...fixedRating( field, args ),
	};
	const fallback = String(
		searchUrl( book, plainTitle( post?.title ), args ) ??
			args.fallback ??
			( field?.name === 'title' ? plainTitle( post?.title ) : '' )
	);

	if ( attribute === 'url' ) {
		return String( ( field && book[ field.name ] ) ?? fallback );
	}

	const format = hasPlaceholder( args.format ) ? args.format : '%s';
	if ( ! HTML_ATTRIBUTES.includes( attribute ) ) {
		return fill( format, field && fieldText( field, book ) ) ?? fallback;
	}
	if ( ! field ) {
		return escapeText( fallback || String( args.key ?? '' ) );
	}

	// Whoever is typing needs the text as it stands: with its last space, and with no stand-in.
	if (
		isEditable( scope, field, args ) &&
		select( blockEditorStore ).isBlockSelected( clientId )
	) {
		return escapeText( String( fieldValue( field, post?.meta ) ) );
	}

	return (
		fill( escapeText( format ), fieldHtml( field, book ) ) ??
		( escapeText( fallback ) || placeholder( field, !! post ) )
	);
}

function hasPlaceholder( text: unknown ): text is string {
	return typeof text === 'string' && text.includes( '%s' );
}

function fill( format: string, value?: string | null ): string | null {
	return typeof value === 'string'
		? format.split( '%s' ).join( value )
		: null;
}

// The rating that a binding shows whatever the post's is, as in a legend.
function fixedRating( field: BookField | undefined, args: BindingArgs ): Book {
	const value = Number( args.value );
	const isRating = Number.isInteger( value * 4 ) && value > 0 && value <= 5;

	return field?.type === 'rating' && isRating
		? { [ field.name ]: value }
		: {};
}

// The address of a search for a review's book, by title and first author.
function searchUrl( book: Book, postTitle: string, { search }: BindingArgs ) {
	const [ author ] = String( book.author ?? '' ).split( ',' );
	const words = `${ book.title ?? postTitle } ${ author }`.trim();

	return hasPlaceholder( search ) && words && Object.keys( book ).length
		? fill( search, encodeURIComponent( words ) )
		: null;
}

function placeholder( field: BookField, hasPost: boolean ): string {
	const sample =
		field.type === 'rating' && ! hasPost
			? fieldHtml( field, { [ field.name ]: SAMPLE_RATING } )
			: null;

	// As faint as core's own placeholders.
	return (
		sample ??
		`<span style="opacity:0.62">${ escapeText( field.label ) }</span>`
	);
}
