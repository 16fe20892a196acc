import { RadioControl, TextControl } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';

export type Year = string | number | undefined;

interface Props {
	year: Year;
	onChange: ( year: Year ) => void;
}

/** As in render.php. */
const isYear = ( year: Year ) => /^[1-9]\d{3}$/.test( String( year ) );

export function PeriodControl( { year, onChange }: Props ) {
	// A year that is half typed is shown, but not saved.
	const [ draft, setDraft ] = useState< string >();
	const years: Record< string, Year > = {
		all: undefined,
		current: 'current',
		fixed: new Date().getFullYear(),
	};
	const open = year === 'current' ? 'current' : 'all';

	return (
		<>
			<RadioControl
				label={ __( 'Period', 'flyleaf' ) }
				help={ __(
					'A book counts on the date it was finished, or else on the date of its review.',
					'flyleaf'
				) }
				selected={ isYear( year ) ? 'fixed' : open }
				options={ [
					{ value: 'all', label: __( 'All time', 'flyleaf' ) },
					{
						value: 'current',
						label: __( 'The current year', 'flyleaf' ),
					},
					{ value: 'fixed', label: __( 'A chosen year', 'flyleaf' ) },
				] }
				onChange={ ( period ) => onChange( years[ period ] ) }
			/>
			{ isYear( year ) && (
				<TextControl
					__next40pxDefaultSize
					__nextHasNoMarginBottom
					type="number"
					label={ __( 'Year', 'flyleaf' ) }
					help={ __( 'Four digits.', 'flyleaf' ) }
					value={ draft ?? String( year ) }
					onChange={ ( text ) => {
						setDraft( isYear( text ) ? undefined : text );
						if ( isYear( text ) ) {
							onChange( Number( text ) );
						}
					} }
					onBlur={ () => setDraft( undefined ) }
				/>
			) }
		</>
	);
}
