import { PanelBody, TextControl, ToggleControl } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import type { ReactNode } from 'react';

import type { LoopQuery } from './loop-query';
import {
	MAX_PREVIEW_POSTS,
	parsePerPage,
	type LoopSettings,
} from './loop-settings';
import { PresetControl } from './preset-control';

interface Props {
	query: LoopQuery;
	settings: LoopSettings;
	onChange: ( changes: LoopSettings ) => void;
	onChangeQuery: ( changes: LoopQuery ) => void;
	children: ReactNode;
}

export function SettingsPanel( {
	query,
	settings,
	onChange,
	onChangeQuery,
	children,
}: Props ) {
	const toggle = ( name: Exclude< keyof LoopSettings, 'perPage' > ) => ( {
		__nextHasNoMarginBottom: true,
		checked: !! settings[ name ],
		onChange: ( isOn: boolean ) => onChange( { [ name ]: isOn } ),
	} );

	return (
		<PanelBody title={ __( 'On this page', 'flyleaf' ) }>
			{ query.inherit ? (
				<TextControl
					__next40pxDefaultSize
					__nextHasNoMarginBottom
					type="number"
					min={ 1 }
					max={ MAX_PREVIEW_POSTS }
					label={ __( 'Posts per page', 'flyleaf' ) }
					help={ __(
						'Leave empty to follow the Reading settings. Loops that each have a number split the page between them.',
						'flyleaf'
					) }
					value={ parsePerPage( settings.perPage ) ?? '' }
					onChange={ ( value ) =>
						onChange( {
							perPage: parsePerPage(
								Math.min( Number( value ), MAX_PREVIEW_POSTS )
							),
						} )
					}
				/>
			) : (
				<PresetControl
					value={ query.preset }
					onChange={ ( preset ) => onChangeQuery( { preset } ) }
				/>
			) }
			<ToggleControl
				label={ __( 'Exclude posts already shown', 'flyleaf' ) }
				help={ __(
					'Leave out the posts of earlier loops, and the post being viewed.',
					'flyleaf'
				) }
				{ ...toggle( 'excludeDisplayed' ) }
			/>
			<ToggleControl
				label={ __( 'Hide on paginated pages', 'flyleaf' ) }
				help={ __( 'Show this loop on page 1 only.', 'flyleaf' ) }
				{ ...toggle( 'hideOnPaged' ) }
			/>
			<ToggleControl
				label={ __( 'Hide when empty', 'flyleaf' ) }
				help={ __(
					'With no posts, hide the loop and any heading inside it.',
					'flyleaf'
				) }
				{ ...toggle( 'hideWhenEmpty' ) }
			/>
			{ children }
		</PanelBody>
	);
}
