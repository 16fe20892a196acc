import { InspectorControls } from '@wordpress/block-editor';
import { PanelBody, Tip, ToggleControl } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { __ } from '@wordpress/i18n';

import type { WithBlockEdit } from '../../shared/wrap-block-edit';
import { InstantSearchEdit } from '../instant/editor/instant-search-edit';
import type { SearchEditProps } from '../instant/editor/search-edit-props';
import { searchMode } from '../instant/editor/search-mode';

// Picks a Search block's edit component by where the block is.
export function SearchEdit( {
	BlockEdit,
	...props
}: WithBlockEdit< SearchEditProps > ) {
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
			<BlockEdit { ...props } />
			<SuggestToggle { ...props } />
		</>
	);
}

function HowToMakeInstant() {
	return (
		<InspectorControls>
			<PanelBody>
				<Tip>
					{ __(
						'This box searches its loop when visitors press Enter, or the whole site if it has suggestions. To search as they type, turn off “Reload full page” in the Query Loop’s Advanced settings.',
						'flyleaf'
					) }
				</Tip>
			</PanelBody>
		</InspectorControls>
	);
}

function SuggestToggle( { attributes, setAttributes }: SearchEditProps ) {
	return (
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
