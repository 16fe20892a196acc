import { InspectorControls } from '@wordpress/block-editor';
import {
	PanelBody,
	TextControl,
	ToggleControl,
	// eslint-disable-next-line @wordpress/no-unsafe-wp-apis -- It has no stable name in WordPress 6.8.
	__experimentalUnitControl as UnitControl,
} from '@wordpress/components';
import { __ } from '@wordpress/i18n';

import type { SearchAttributes, SearchEditProps } from './search-edit-props';

const WIDTH_UNITS = [
	{ value: '%', label: '%', default: 50 },
	{ value: 'px', label: 'px', default: 350 },
];

export function InstantSearchSettings( {
	attributes: { showLabel, placeholder = '', width, widthUnit = '%' },
	setAttributes,
}: SearchEditProps ) {
	return (
		<InspectorControls>
			<PanelBody title={ __( 'Settings', 'flyleaf' ) }>
				<ToggleControl
					__nextHasNoMarginBottom
					label={ __( 'Show label', 'flyleaf' ) }
					checked={ !! showLabel }
					onChange={ ( isOn ) =>
						setAttributes( { showLabel: isOn } )
					}
				/>
				<TextControl
					__next40pxDefaultSize
					__nextHasNoMarginBottom
					label={ __( 'Placeholder', 'flyleaf' ) }
					value={ placeholder }
					onChange={ ( text ) =>
						setAttributes( { placeholder: text } )
					}
				/>
				<UnitControl
					__next40pxDefaultSize
					label={ __( 'Width', 'flyleaf' ) }
					units={ WIDTH_UNITS }
					isResetValueOnUnitChange
					min={ 0 }
					max={ widthUnit === '%' ? 100 : undefined }
					value={ `${ width ?? '' }${ widthUnit }` }
					onChange={ ( value ) =>
						setAttributes( parseWidth( value ) )
					}
				/>
			</PanelBody>
		</InspectorControls>
	);
}

// Core stores a whole number and its unit apart.
function parseWidth( value = '' ): SearchAttributes {
	const width = parseInt( value, 10 );
	return width > 0
		? { width, widthUnit: value.endsWith( 'px' ) ? 'px' : '%' }
		: { width: undefined, widthUnit: undefined };
}
