import { speak } from '@wordpress/a11y';
import { Button, SelectControl } from '@wordpress/components';
import { useId, useRef } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';

import type { Book } from '../model/book';
import type { BookField, FieldValue } from '../model/field';
import { fieldText } from '../model/format';
import { isUnread, READ, statusLabels } from '../model/status';
import { findField } from './fields';
import { rereadChanges, statusChanges } from './reading';

interface Props {
	field: BookField;
	value: FieldValue;
	onChange: ( value: FieldValue ) => void;
	book?: Book;
	onBookChange?: ( values: Book ) => void;
}

export function StatusControl( props: Props ) {
	const { field, value, onChange, book } = props;
	// In the Library, core's generated ID clashes with that of a control that DataViews bundles.
	const id = useId();
	const selectRef = useRef< HTMLSelectElement >( null );
	// A plugin's field of this type has nothing to do with the dates.
	const onBookChange =
		field.name === 'status' ? props.onBookChange : undefined;
	const finishedField = findField( 'finished' );
	const earlierDate =
		book &&
		isUnread( book.status ) &&
		finishedField &&
		fieldText( finishedField, book );

	function choose( choice: string ) {
		const status = choice === READ ? '' : choice;
		if ( book && onBookChange ) {
			onBookChange( statusChanges( book, status ) );
		} else {
			onChange( status );
		}
	}

	return (
		<div className="flyleaf-field is-type-status">
			<SelectControl
				__next40pxDefaultSize
				__nextHasNoMarginBottom
				id={ id }
				ref={ selectRef }
				label={ field.label }
				help={ field.help }
				value={ String( value || READ ) }
				onChange={ choose }
				options={ Object.entries( statusLabels() ).map(
					( [ status, label ] ) => ( { value: status, label } )
				) }
			/>
			{ earlierDate && onBookChange && (
				<Button
					className="flyleaf-field__offer"
					variant="secondary"
					size="compact"
					onClick={ () => {
						onBookChange( rereadChanges( book ) );
						selectRef.current?.focus();
						speak( __( 'Moved to the earlier reads.', 'flyleaf' ) );
					} }
				>
					{ sprintf(
						/* translators: %s: A date. */
						__( 'Keep %s as an earlier read', 'flyleaf' ),
						earlierDate
					) }
				</Button>
			) }
		</div>
	);
}
