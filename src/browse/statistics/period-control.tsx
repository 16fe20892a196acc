import { RadioControl, TextControl } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';

import { toOptions } from '../../shared/options';

export type Year = string | number | undefined;

interface Props {
	year: Year;
	onChange: ( year: Year ) => void;
}

// Mirrors render.php; both must pass tests/fixtures/statistics-years.json.
export function periodOf( year: Year ) {
	if ( /^[1-9]\d{3}$/.test( String( year ) ) ) {
		return 'fixed';
	}
	return year === 'current' ? 'current' : 'all';
}

export function PeriodControl( { year, onChange }: Props ) {
	// Holds a half-typed year, which is shown but not saved.
	const [ draft, setDraft ] = useState< string >();
	const years: Record< string, Year > = {
		all: undefined,
		current: 'current',
		fixed: new Date().getFullYear(),
	};

	return (
		<>
			<RadioControl
				label={ __( 'Period', 'flyleaf' ) }
				help={ __(
					'A book counts on the date it was finished, or else on the date of its review. An imported book with no date counts only in all time.',
					'flyleaf'
				) }
				selected={ periodOf( year ) }
				options={ toOptions( {
					all: __( 'All time', 'flyleaf' ),
					current: __( 'The current year', 'flyleaf' ),
					fixed: __( 'A chosen year', 'flyleaf' ),
				} ) }
				onChange={ ( period ) => onChange( years[ period ] ) }
			/>
			{ periodOf( year ) === 'fixed' && (
				<TextControl
					__next40pxDefaultSize
					__nextHasNoMarginBottom
					type="number"
					label={ __( 'Year', 'flyleaf' ) }
					help={ __( 'Four digits.', 'flyleaf' ) }
					value={ draft ?? String( year ) }
					onChange={ ( text ) => {
						const isYear = periodOf( text ) === 'fixed';
						setDraft( isYear ? undefined : text );
						if ( isYear ) {
							onChange( Number( text ) );
						}
					} }
					onBlur={ () => setDraft( undefined ) }
				/>
			) }
		</>
	);
}
