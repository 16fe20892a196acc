import { InspectorControls } from '@wordpress/block-editor';
import type { BlockEditProps } from '@wordpress/blocks';
import { PanelBody, RangeControl, ToggleControl } from '@wordpress/components';
import { __ } from '@wordpress/i18n';

import { Preview } from '../preview';
import metadata from './block.json';
import { PeriodControl, type Year } from './period-control';

type Attributes = {
	year: Year;
	showMonths: boolean;
	showRatings: boolean;
	showGenres: boolean;
	showAuthors: boolean;
	limit: number;
};

type Props = BlockEditProps< Attributes > & { name: string };

export function StatisticsEdit( { name, attributes, setAttributes }: Props ) {
	const { year, limit } = attributes;
	const charts = [
		[ 'showMonths', __( 'Books by month', 'flyleaf' ) ],
		[ 'showRatings', __( 'Ratings', 'flyleaf' ) ],
		[ 'showGenres', __( 'Top genres', 'flyleaf' ) ],
		[ 'showAuthors', __( 'Top authors', 'flyleaf' ) ],
	] as const;
	const shown = Object.fromEntries(
		charts.map( ( [ key ] ) => [ key, attributes[ key ] ] )
	);

	return (
		<>
			<InspectorControls>
				<PanelBody title={ __( 'Settings', 'flyleaf' ) }>
					<PeriodControl
						year={ year }
						onChange={ ( value ) =>
							setAttributes( { year: value } )
						}
					/>
				</PanelBody>
				<PanelBody title={ __( 'Charts', 'flyleaf' ) }>
					{ charts.map( ( [ key, label ] ) => (
						<ToggleControl
							__nextHasNoMarginBottom
							key={ key }
							label={ label }
							checked={ attributes[ key ] }
							onChange={ ( isOn ) =>
								setAttributes( { [ key ]: isOn } )
							}
						/>
					) ) }
					<RangeControl
						__next40pxDefaultSize
						__nextHasNoMarginBottom
						label={ __( 'Most genres and authors', 'flyleaf' ) }
						min={ metadata.attributes.limit.minimum }
						max={ metadata.attributes.limit.maximum }
						value={ limit }
						onChange={ ( value ) =>
							setAttributes( { limit: value ?? limit } )
						}
					/>
				</PanelBody>
			</InspectorControls>
			<Preview name={ name } settings={ { year, limit, ...shown } } />
		</>
	);
}
