import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';

import { FieldControl, useDrafts } from '../../../book/editor/field-control';
import { bookFields } from '../../../book/editor/fields';
import { readBook } from '../../../book/model/book';
import { emptyValue, fieldValue } from '../../../book/model/field';
import type { BookField, FieldValue } from '../../../book/model/field';
import { editDetails } from '../../actions/reviews';
import type { Review } from '../../review';
import { ReviewsForm, sharedValue, type FormProps } from './reviews-form';

type ByKey< Value > = Record< string, Value | undefined >;

// Edits one review, or bulk-edits several. Only changed fields are sent.
export function DetailsForm( props: FormProps ) {
	const reviews = props.items;
	const [ edits, setEdits ] = useState< ByKey< FieldValue > >( {} );
	const { drafts, setDraft } = useDrafts();
	const fields =
		reviews.length > 1 ? bookFields.filter( isBulkEditable ) : bookFields;

	// A field with mixed values starts empty, and is not saved unless it is filled in.
	const initial = ( field: BookField ) =>
		commonValue( field, reviews ) ?? emptyValue( field.type );
	const current = ( field: BookField ) =>
		edits[ field.metaKey ] ?? initial( field );
	const changed = fields.filter(
		( field ) => current( field ) !== initial( field )
	);

	const book =
		reviews.length === 1
			? readBook( bookFields, { ...reviews[ 0 ].meta, ...edits } )
			: undefined;

	async function save() {
		const invalid = fields.find( ( { name } ) => drafts[ name ]?.error );
		if ( invalid ) {
			const message = `${ invalid.label }: ${ drafts[ invalid.name ]?.error }`;
			return { ok: false, message } as const;
		}

		const meta = Object.fromEntries(
			changed.map( ( field ) => [ field.metaKey, current( field ) ] )
		);
		return changed.length ? editDetails( { reviews, meta } ) : undefined;
	}

	return (
		<ReviewsForm
			{ ...props }
			hasChanges={ changed.length > 0 }
			onSubmit={ save }
		>
			<div className="flyleaf-book-fields">
				{ fields.map( ( field ) => (
					<FieldControl
						key={ field.name }
						field={ withMixedValuesHelp( field, reviews ) }
						book={ book }
						value={ current( field ) }
						onChange={ ( value ) =>
							setEdits( ( others ) => ( {
								...others,
								[ field.metaKey ]: value,
							} ) )
						}
						draft={ drafts[ field.name ] }
						onDraftChange={ ( draft ) =>
							setDraft( field.name, draft )
						}
					/>
				) ) }
			</div>
		</ReviewsForm>
	);
}

// The status has its own form, because here an empty one would mean both “Read” and “keep each value”.
function isBulkEditable( { name, type }: BookField ): boolean {
	return (
		name !== 'title' &&
		! [
			'isbn',
			'pages',
			'position',
			'url',
			'dates',
			'duration',
			'image',
			'status',
		].includes( type )
	);
}

function commonValue( field: BookField, reviews: Review[] ) {
	return sharedValue( reviews, ( { meta } ) => fieldValue( field, meta ) );
}

function withMixedValuesHelp( field: BookField, reviews: Review[] ): BookField {
	const help = __( 'Varies. Leave empty to keep each value.', 'flyleaf' );
	return commonValue( field, reviews ) === undefined
		? { ...field, help }
		: field;
}
