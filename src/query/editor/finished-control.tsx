import { SelectControl, TextControl } from '@wordpress/components';
import { gmdateI18n } from '@wordpress/date';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';

import { parsePeriod } from './attributes';

interface Props {
	/** `YYYY` or `YYYY-MM`. */
	period?: string;
	onChange: ( period?: string ) => void;
}

export function FinishedControl( { period = '', onChange }: Props ) {
	const [ year, month = '' ] = period.split( '-' );
	// Holds a half-typed year, which is shown but not saved, and keeps the month until the year is whole again.
	const [ draft, setDraft ] = useState< { year: string; month: string } >();
	const join = ( ...parts: string[] ) => parts.filter( Boolean ).join( '-' );

	function changeYear( text: string ) {
		const kept = draft?.month ?? month;
		const isYear = !! parsePeriod( text );
		setDraft( isYear ? undefined : { year: text, month: kept } );
		if ( isYear || ! text ) {
			onChange( isYear ? join( text, kept ) : undefined );
		}
	}

	return (
		<>
			<TextControl
				__next40pxDefaultSize
				__nextHasNoMarginBottom
				type="number"
				label={ __( 'Year finished', 'flyleaf' ) }
				help={ __(
					'Four digits. Leave empty for any time.',
					'flyleaf'
				) }
				value={ draft?.year ?? year }
				onChange={ changeYear }
				onBlur={ () => setDraft( undefined ) }
			/>
			{ year && (
				<SelectControl
					__next40pxDefaultSize
					__nextHasNoMarginBottom
					label={ __( 'Month finished', 'flyleaf' ) }
					value={ month }
					options={ [
						{ value: '', label: __( 'The whole year', 'flyleaf' ) },
						...monthOptions(),
					] }
					onChange={ ( value ) => onChange( join( year, value ) ) }
				/>
			) }
		</>
	);
}

function monthOptions() {
	return Array.from( { length: 12 }, ( _, index ) => ( {
		value: String( index + 1 ).padStart( 2, '0' ),
		label: gmdateI18n( 'F', new Date( Date.UTC( 2000, index ) ) ),
	} ) );
}
