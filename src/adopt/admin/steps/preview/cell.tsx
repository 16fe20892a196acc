import { __, sprintf } from '@wordpress/i18n';

import { bookFields } from '../../../../book/editor/fields';
import type { BookField, FieldValue } from '../../../../book/model/field';
import { formatNumber } from '../../../../book/model/format';
import { MAX_RATING, RATING_STEP } from '../../../../book/model/parse';
import { savedSymbol } from '../../../../book/model/rating-symbol';
import { postTitle, type Finding } from '../../model';

/** The fields that have a column. */
export const cellFields = bookFields.filter( ( { name } ) =>
	[ 'title', 'author', 'rating' ].includes( name )
);

const RATINGS = Array.from(
	{ length: MAX_RATING / RATING_STEP },
	( _, index ) => MAX_RATING - index * RATING_STEP
);

interface Props {
	id: string;
	field: BookField;
	finding: Finding;
	value?: FieldValue;
	onChange: ( value: FieldValue ) => void;
}

// Plain controls, because every key renders a whole page of them again.
export function Cell( { id, field, finding, value = '', onChange }: Props ) {
	const kept = finding.kept[ field.name ];
	const stars = ( rating: FieldValue ) =>
		`${ savedSymbol().character } ${ formatNumber( Number( rating ) ) }`;
	if ( kept !== undefined ) {
		return (
			<span className="flyleaf-adopt__kept">
				{ sprintf(
					/* translators: %s: A value that a post has already, such as its author. */
					__( '%s (kept)', 'flyleaf' ),
					field.type === 'rating' ? stars( kept ) : String( kept )
				) }
			</span>
		);
	}

	const control = {
		id,
		value,
		'aria-label': sprintf(
			/* translators: 1: A field's label, such as Author. 2: A post's title. */
			__( '%1$s of “%2$s”', 'flyleaf' ),
			field.label,
			postTitle( finding )
		),
		onChange: ( event: { target: { value: string } } ) =>
			onChange( event.target.value ),
	};

	return field.type === 'rating' ? (
		<select { ...control }>
			<option value="">{ __( 'Not rated', 'flyleaf' ) }</option>
			{ RATINGS.map( ( rating ) => (
				<option key={ rating } value={ rating }>
					{ stars( rating ) }
				</option>
			) ) }
		</select>
	) : (
		<input
			{ ...control }
			type="text"
			dir="auto"
			autoComplete="off"
			placeholder={
				field.name === 'title'
					? __( 'The post’s title', 'flyleaf' )
					: field.label
			}
		/>
	);
}
