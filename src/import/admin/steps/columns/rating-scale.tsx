import { useMemo } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';

import { formatNumber } from '../../../../book/model/format';
import {
	RATING_SCALES,
	splitRating,
	toStars,
} from '../../../read/cells/ratings';
import { columnCells } from '../../../read/columns/guess';
import type { TableRow } from '../../../read/csv/row';
import { SelectRow } from './select-row';

interface Props {
	rows: TableRow[];
	/** The position of the column of ratings. */
	index: number;
	value: number;
	onChange: ( scale: number ) => void;
}

export function RatingScale( { rows, index, value, onChange }: Props ) {
	const example = useMemo(
		() =>
			columnCells( rows, index ).find(
				( cell ) => splitRating( cell ).value > 0
			),
		[ rows, index ]
	);

	return (
		<SelectRow
			id="flyleaf-import-rating-scale"
			label={ __( 'Rating scale', 'flyleaf' ) }
			description={ example ? describe( example, value ) : '' }
			value={ String( value ) }
			onChange={ ( scale ) => onChange( Number( scale ) ) }
			options={ RATING_SCALES.map( ( scale ) => ( {
				value: String( scale ),
				label: sprintf(
					/* translators: %s: The highest rating, such as 10. */
					__( 'Out of %s', 'flyleaf' ),
					formatNumber( scale )
				),
			} ) ) }
		/>
	);
}

function describe( cell: string, columnScale: number ): string {
	const { value, scale = columnScale } = splitRating( cell );

	return value > scale
		? /* translators: %s: A rating, as a file has it. */
			sprintf( __( '“%s” is too high for this scale.', 'flyleaf' ), cell )
		: sprintf(
				/* translators: 1: A rating, as a file has it. 2: The same rating in stars, such as 4.5. */
				__( '“%1$s” becomes %2$s out of 5 stars.', 'flyleaf' ),
				cell,
				formatNumber( Number( toStars( cell, scale ) ) )
			);
}
