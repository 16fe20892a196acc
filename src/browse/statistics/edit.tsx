import { InspectorControls } from '@wordpress/block-editor';
import type { BlockEditProps } from '@wordpress/blocks';
import {
	PanelBody,
	RangeControl,
	TextControl,
	ToggleControl,
} from '@wordpress/components';
import { __ } from '@wordpress/i18n';

import { Preview } from '../preview';
import metadata from './block.json';
import { PeriodControl, periodOf, type Year } from './period-control';

type Attributes = {
	year: Year;
	goal?: number;
	showMonths: boolean;
	showRatings: boolean;
	showGenres: boolean;
	showAuthors: boolean;
	limit: number;
};

type Props = BlockEditProps< Attributes > & { name: string };

function parseGoal( text: string ) {
	const goal = Math.floor( Number( text ) );
	return goal >= 1 && Number.isSafeInteger( goal ) ? goal : undefined;
}

export function StatisticsEdit( { name, attributes, setAttributes }: Props ) {
	const { year, goal, limit } = attributes;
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
					{ periodOf( year ) !== 'all' && (
						<TextControl
							__next40pxDefaultSize
							__nextHasNoMarginBottom
							type="number"
							min={ 1 }
							label={ __( 'Goal', 'flyleaf' ) }
							help={ __(
								'How many books you mean to read in the year. Leave empty for no goal.',
								'flyleaf'
							) }
							value={ goal ?? '' }
							onChange={ ( text ) =>
								setAttributes( { goal: parseGoal( text ) } )
							}
						/>
					) }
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
			<Preview
				name={ name }
				settings={ { year, goal, limit, ...shown } }
			/>
		</>
	);
}
