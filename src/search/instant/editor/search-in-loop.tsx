import { InspectorControls } from '@wordpress/block-editor';
import { PanelBody, Tip } from '@wordpress/components';
import { createHigherOrderComponent } from '@wordpress/compose';
import { useSelect } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import type { ComponentType } from 'react';

import { InstantSearchEdit } from './instant-search-edit';
import type { SearchEditProps } from './search-edit-props';
import { searchMode } from './search-mode';

/** Picks a Search block's edit component by where the block is. */
export const withInstantSearch = createHigherOrderComponent(
	( BlockEdit ) =>
		function WithInstantSearch( props: SearchEditProps ) {
			return props.name === 'core/search' ? (
				<SearchEdit CoreEdit={ BlockEdit } { ...props } />
			) : (
				<BlockEdit { ...props } />
			);
		},
	'withInstantSearch'
);

function SearchEdit( {
	CoreEdit,
	...props
}: SearchEditProps & { CoreEdit: ComponentType< SearchEditProps > } ) {
	const mode = useSelect(
		( select ) => searchMode( select, props.clientId ),
		[ props.clientId ]
	);

	if ( mode === 'instant' ) {
		return <InstantSearchEdit { ...props } />;
	}
	return (
		<>
			{ mode === 'could-be-instant' && <HowToMakeInstant /> }
			<CoreEdit { ...props } />
		</>
	);
}

function HowToMakeInstant() {
	return (
		<InspectorControls>
			<PanelBody>
				<Tip>
					{ __(
						'To search this loop as visitors type, turn off “Reload full page” in the Query Loop’s Advanced settings.',
						'flyleaf'
					) }
				</Tip>
			</PanelBody>
		</InspectorControls>
	);
}
