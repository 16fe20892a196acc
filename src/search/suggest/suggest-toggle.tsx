import { InspectorControls } from '@wordpress/block-editor';
import { PanelBody, ToggleControl } from '@wordpress/components';
import { createHigherOrderComponent } from '@wordpress/compose';
import { useSelect } from '@wordpress/data';
import { __ } from '@wordpress/i18n';

import type { SearchEditProps } from '../instant/editor/search-edit-props';
import { searchMode } from '../instant/editor/search-mode';

/** Adds the Suggestions setting to a Search block. */
export const withSuggestToggle = createHigherOrderComponent(
	( BlockEdit ) =>
		function WithSuggestToggle( props: SearchEditProps ) {
			return (
				<>
					<BlockEdit { ...props } />
					{ props.name === 'core/search' && <Toggle { ...props } /> }
				</>
			);
		},
	'withSuggestToggle'
);

function Toggle( { clientId, attributes, setAttributes }: SearchEditProps ) {
	const isInstant = useSelect(
		( select ) => searchMode( select, clientId ) === 'instant',
		[ clientId ]
	);

	return isInstant ? null : (
		<InspectorControls>
			<PanelBody title={ __( 'Suggestions', 'flyleaf' ) }>
				<ToggleControl
					__nextHasNoMarginBottom
					label={ __( 'Suggest as visitors type', 'flyleaf' ) }
					help={ __(
						'Lists matching books, authors and series below the box.',
						'flyleaf'
					) }
					checked={ !! attributes.flyleafSuggest }
					onChange={ ( isOn ) =>
						setAttributes( { flyleafSuggest: isOn || undefined } )
					}
				/>
			</PanelBody>
		</InspectorControls>
	);
}
