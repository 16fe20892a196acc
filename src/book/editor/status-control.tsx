import { SelectControl } from '@wordpress/components';
import { useId } from '@wordpress/element';

import type { BookField, FieldValue } from '../model/field';
import { READ, statusLabels } from '../model/status';

interface Props {
	field: BookField;
	value: FieldValue;
	onChange: ( value: FieldValue ) => void;
}

// It changes no date: storage/reading.php does that when the post is saved.
export function StatusControl( { field, value, onChange }: Props ) {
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
