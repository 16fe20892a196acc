/**
 * The rows in the list of a file's columns.
 */
import { useMemo } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';

import { formatNumber } from '../../../../book/model/format';
import {
	RATING_SCALES,
	splitRating,
	toStars,
} from '../../../read/cells/ratings';
import { columnCells } from '../../../read/columns/guess';
import type { Column } from '../../../read/columns/sheet';
import type { TableRow } from '../../../read/csv/row';
import {
	offeredRoles,
	roleLabels,
	type Role,
} from '../../../read/formats/format';

interface ColumnProps {
	column: Column;
	rows: TableRow[];
	value: Role | null;
	onChange: ( role: Role | null ) => void;
}

export function ColumnRow( { column, rows, value, onChange }: ColumnProps ) {
	const { name, index, isPrivate } = column;
	const description = useMemo(
		() =>
			isPrivate
				? __( 'Private notes are never imported.', 'flyleaf' )
				: examples( columnCells( rows, index ) ),
		[ rows, index, isPrivate ]
	);
	const labels = roleLabels();
	const roles = offeredRoles();
	// An app's own ID is shown, and cannot be changed.
	const isReserved = value !== null && ! roles.includes( value );

	return (
		<SelectRow
			id={ `flyleaf-import-column-${ index }` }
			label={ name }
			description={ description }
			value={ value ?? '' }
			isDisabled={ isPrivate || isReserved }
			onChange={ ( role ) => onChange( ( role as Role ) || null ) }
			options={ [
				{ value: '', label: __( '— Leave out —', 'flyleaf' ) },
				...( isReserved ? [ value ] : roles ).map( ( role ) => ( {
					value: role,
					label: labels[ role ],
				} ) ),
			] }
		/>
	);
}

function examples( cells: string[] ): string {
	const shown = [ ...new Set( cells.slice( 0, 50 ) ) ]
		.slice( 0, 3 )
		.map( ( cell ) => cell.replace( /^(.{40}).+/su, '$1…' ) );
	return shown.join( ' · ' ) || __( 'This column is empty.', 'flyleaf' );
}

interface ScaleProps {
	rows: TableRow[];
	/** The position of the column of ratings. */
	index: number;
	value: number;
	onChange: ( scale: number ) => void;
}

export function RatingScale( { rows, index, value, onChange }: ScaleProps ) {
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
				/* translators: 1: A rating, as a file has it. 2: The same rating out of 5, such as 4.5. */
				__( '“%1$s” becomes %2$s out of 5.', 'flyleaf' ),
				cell,
				formatNumber( Number( toStars( cell, scale ) ) )
			);
}

interface SelectProps {
	id: string;
	label: string;
	description: string;
	value: string;
	options: { value: string; label: string }[];
	isDisabled?: boolean;
	onChange: ( value: string ) => void;
}

// A menu with its label and description beside it. SelectControl would drop `aria-describedby`.
function SelectRow( props: SelectProps ) {
	const { id, label, description, value, options, isDisabled, onChange } =
		props;

	return (
		<div className="flyleaf-dialog__row flyleaf-import__choice">
			<label htmlFor={ id }>{ label }</label>
			<p id={ `${ id }-description` }>{ description }</p>
			<select
				id={ id }
				aria-describedby={ `${ id }-description` }
				disabled={ isDisabled }
				value={ value }
				onChange={ ( event ) => onChange( event.target.value ) }
			>
				{ options.map( ( option ) => (
					<option key={ option.value } value={ option.value }>
						{ option.label }
					</option>
				) ) }
			</select>
		</div>
	);
}
