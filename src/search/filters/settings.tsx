import { InspectorControls } from '@wordpress/block-editor';
import {
	PanelBody,
	RadioControl,
	RangeControl,
	TextControl,
	Tip,
	ToggleControl,
} from '@wordpress/components';
import { __, _x } from '@wordpress/i18n';

import { toOptions } from '../../shared/options';

/** A block has a control for each of these that its block.json declares. */
interface FilterAttributes {
	label: string;
	display?: 'dropdown' | 'list';
	showCounts?: boolean;
	taxonomy?: string;
	limit?: number;
}

export interface FilterEditProps {
	name: string;
	isSelected: boolean;
	attributes: FilterAttributes;
	context: { query?: { inherit?: boolean } };
	setAttributes: ( changes: Partial< FilterAttributes > ) => void;
}

/** As in term-filter/render.php; both must match tests/fixtures/filter-blocks.json. */
const MAX_TERMS = 200;

export function FilterSettings( {
	attributes: { label, display, showCounts, limit },
	setAttributes,
	note,
}: FilterEditProps & { note?: string } ) {
	return (
		<InspectorControls>
			{ note && (
				<PanelBody>
					<Tip>{ note }</Tip>
				</PanelBody>
			) }
			<PanelBody title={ __( 'Settings', 'flyleaf' ) }>
				<TextControl
					__next40pxDefaultSize
					__nextHasNoMarginBottom
					label={ __( 'Label', 'flyleaf' ) }
					help={ __( 'Leave empty for the usual one.', 'flyleaf' ) }
					value={ label }
					onChange={ ( text ) => setAttributes( { label: text } ) }
				/>
				{ display && (
					<RadioControl
						label={ _x(
							'Display',
							'noun: how a filter looks',
							'flyleaf'
						) }
						selected={ display }
						options={ toOptions( {
							dropdown: __( 'Dropdown', 'flyleaf' ),
							list: __( 'Open list', 'flyleaf' ),
						} ) }
						onChange={ ( value ) =>
							setAttributes( {
								display: value as typeof display,
							} )
						}
					/>
				) }
				{ showCounts !== undefined && (
					<ToggleControl
						__nextHasNoMarginBottom
						label={ __( 'Show counts', 'flyleaf' ) }
						checked={ showCounts }
						onChange={ ( isOn ) =>
							setAttributes( { showCounts: isOn } )
						}
					/>
				) }
				{ limit !== undefined && (
					<RangeControl
						__next40pxDefaultSize
						__nextHasNoMarginBottom
						label={ __( 'Most choices', 'flyleaf' ) }
						help={ __(
							'Those with the most posts are listed. A shorter list makes search quicker.',
							'flyleaf'
						) }
						min={ 1 }
						max={ MAX_TERMS }
						value={ limit }
						onChange={ ( value ) =>
							setAttributes( { limit: value ?? limit } )
						}
					/>
				) }
			</PanelBody>
		</InspectorControls>
	);
}
