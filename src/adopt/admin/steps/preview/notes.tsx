import { ExternalLink } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';

import { bookFields } from '../../../../book/editor/fields';
import type { BookField } from '../../../../book/model/field';
import { fieldText } from '../../../../book/model/format';
import { describeSource, isPost } from '../../findings';
import type { Finding, Values } from '../../types';
import { cellFields } from './cell';

interface Props extends Values {
	id: string;
	finding: Finding;
}

// What else a row would fill, and why it is doubtful.
export function Notes( { id, finding, book, genres }: Props ) {
	const details = [
		describeSource( finding ),
		! isPost( finding ) && __( 'Becomes a post', 'flyleaf' ),
		...bookFields
			.filter(
				( field ) =>
					! cellFields.includes( field ) && field.type !== 'position'
			)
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
