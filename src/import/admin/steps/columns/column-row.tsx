import { useMemo } from '@wordpress/element';
import { __ } from '@wordpress/i18n';

import { columnCells } from '../../../read/columns/guess';
import { offeredRoles, roleLabels } from '../../../read/columns/roles';
import type { Column } from '../../../read/columns/sheet';
import type { TableRow } from '../../../read/csv/row';
import type { Role } from '../../../read/formats/format';
import { SelectRow } from './select-row';

interface Props {
	column: Column;
	rows: TableRow[];
	value: Role | null;
	onChange: ( role: Role | null ) => void;
}

export function ColumnRow( { column, rows, value, onChange }: Props ) {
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
