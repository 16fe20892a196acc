/**
 * What a row of the preview has beyond its columns.
 */
import { ExternalLink, FormTokenField } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';

import { FieldControl, useDrafts } from '../../../../book/editor/field-control';
import { bookFields } from '../../../../book/editor/fields';
import { emptyValue, type BookField } from '../../../../book/model/field';
import { fieldText } from '../../../../book/model/format';
import {
	describeSource,
	isPost,
	withValue,
	type Finding,
	type Values,
} from '../../model';
import { cellFields } from './cell';

const otherFields = bookFields.filter(
	( field ) => ! cellFields.includes( field )
);

interface NotesProps extends Values {
	id: string;
	finding: Finding;
}

// What else a row would fill, and why it is doubtful.
export function Notes( { id, finding, book, genres }: NotesProps ) {
	const details = [
		describeSource( finding ),
		! isPost( finding ) && __( 'Becomes a post', 'flyleaf' ),
		...otherFields
			.filter( ( { type } ) => type !== 'position' )
			.map(
				( field ) => book[ field.name ] && describeValue( field, book )
			),
		genres.join( ', ' ),
	].filter( Boolean );
	// The title is shown already.
	const words = finding.sure
		? []
		: finding.words.filter( ( text ) => text !== finding.postTitle );

	return (
		<div id={ id } className="flyleaf-dialog__notes">
			{ details.length > 0 && (
				<p>{ [ ...new Set( details ) ].join( ' · ' ) }</p>
			) }
			{ finding.doubts.length > 0 && (
				<p className="is-warning">
					{ finding.doubts.join( ' ' ) }{ ' ' }
					{ finding.link && (
						<ExternalLink href={ finding.link }>
							{ __( 'Read the post', 'flyleaf' ) }
						</ExternalLink>
					) }
				</p>
			) }
			{ words.map( ( text ) => (
				<blockquote key={ text }>{ text }</blockquote>
			) ) }
			{ finding.notes.map( ( note ) => (
				<p key={ note } className="is-skipped">
					{ note }
				</p>
			) ) }
		</div>
	);
}

function describeValue( field: BookField, book: Values[ 'book' ] ) {
	if ( field.name.startsWith( 'cover_' ) ) {
		return __( 'With a cover', 'flyleaf' );
	}
	if ( field.type === 'url' ) {
		return field.label;
	}

	const text = fieldText( field, book );
	return text && field.type !== 'pages'
		? sprintf(
				/* translators: 1: A field's label, such as Publisher. 2: Its value. */
				__( '%1$s: %2$s', 'flyleaf' ),
				field.label,
				text
			)
		: text;
}

interface FieldsProps {
	finding: Finding;
	values: Values;
	showsGenres: boolean;
	onChange: ( values: Values ) => void;
}

// The fields without a column. Those with a finding come first.
export function MoreFields( props: FieldsProps ) {
	const { finding, values, showsGenres, onChange } = props;
	const { drafts, setDraft } = useDrafts();
	const isFound = ( { name }: BookField ) => Number( name in finding.book );
	const fields = otherFields
		.filter( ( { name } ) => ! ( name in finding.kept ) )
		.sort( ( a, b ) => isFound( b ) - isFound( a ) );

	return (
		<div className="flyleaf-adopt__fields">
			{ showsGenres && finding.genres.length > 0 && (
				<FormTokenField
					__next40pxDefaultSize
					__nextHasNoMarginBottom
					label={ __( 'Genres', 'flyleaf' ) }
					value={ values.genres }
					onChange={ ( genres ) =>
						onChange( { ...values, genres: genres as string[] } )
					}
				/>
			) }
			{ fields.map( ( field ) => (
				<FieldControl
					key={ field.name }
					field={ { ...field, help: '' } }
					value={
						values.book[ field.name ] ?? emptyValue( field.type )
					}
					onChange={ ( value ) =>
						onChange( withValue( values, field, value ) )
					}
					draft={ drafts[ field.name ] }
					onDraftChange={ ( draft ) => setDraft( field.name, draft ) }
				/>
			) ) }
		</div>
	);
}
