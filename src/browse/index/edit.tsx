import { InspectorControls } from '@wordpress/block-editor';
import type { BlockEditProps } from '@wordpress/blocks';
import {
	PanelBody,
	RadioControl,
	RangeControl,
	ToggleControl,
} from '@wordpress/components';
import { __ } from '@wordpress/i18n';

import { toOptions } from '../../shared/options';
import { Preview } from '../preview';
import metadata from './block.json';

type Attributes = {
	groupBy: string;
	showRatings: boolean;
	headingLevel: number;
};

type Props = BlockEditProps< Attributes > & { name: string };

const HEADING_LEVELS = metadata.attributes.headingLevel.enum;

export function IndexEdit( {
	name,
	attributes: { groupBy, showRatings, headingLevel },
	setAttributes,
}: Props ) {
	return (
		<>
			<InspectorControls>
				<PanelBody title={ __( 'Settings', 'flyleaf' ) }>
					<RadioControl
						label={ __( 'List by', 'flyleaf' ) }
						selected={ groupBy }
						options={ toOptions( {
							title: __( 'Title', 'flyleaf' ),
							author: __( 'Author', 'flyleaf' ),
							series: __( 'Series', 'flyleaf' ),
						} ) }
						onChange={ ( value ) =>
							setAttributes( { groupBy: value } )
						}
					/>
					<ToggleControl
						__nextHasNoMarginBottom
						label={ __( 'Show ratings', 'flyleaf' ) }
						checked={ showRatings }
						onChange={ ( isOn ) =>
							setAttributes( { showRatings: isOn } )
						}
					/>
					<RangeControl
						__next40pxDefaultSize
						__nextHasNoMarginBottom
						label={ __(
							'Heading level of the letters',
							'flyleaf'
						) }
						min={ Math.min( ...HEADING_LEVELS ) }
						max={ Math.max( ...HEADING_LEVELS ) }
						value={ headingLevel }
						onChange={ ( value ) =>
							setAttributes( {
								headingLevel: value ?? headingLevel,
							} )
						}
					/>
				</PanelBody>
			</InspectorControls>
			<Preview
				name={ name }
				settings={ { groupBy, showRatings, headingLevel } }
			/>
		</>
	);
}
