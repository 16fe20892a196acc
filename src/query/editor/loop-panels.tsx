import { InspectorControls } from '@wordpress/block-editor';
import { PanelBody, ToggleControl } from '@wordpress/components';
import { __ } from '@wordpress/i18n';

import type { WithBlockEdit } from '../../shared/wrap-block-edit';
import {
	isOwnQueryOfPosts,
	mergeQuery,
	mergeSettings,
	parsePerPage,
} from './attributes';
import type { LoopAttributes, LoopQuery, LoopSettings } from './attributes';
import { BooksPanel } from './books-panel';
import { PerPageControl } from './per-page';
import { PresetControl } from './preset-control';
import { PreviewNotes } from './preview/notes';
import type { LoopContext } from './preview/page-loops';
import { ShelfNotice } from './shelf-notice';

interface Props {
	name: string;
	isSelected: boolean;
	clientId: string;
	context?: LoopContext;
	attributes: LoopAttributes;
	setAttributes: ( changes: LoopAttributes ) => void;
}

// Adds the theme's panels to a Query Loop's inspector.
export function WithLoopPanels( {
	BlockEdit,
	...props
}: WithBlockEdit< Props > ) {
	return (
		<>
			<BlockEdit { ...props } />
			{ props.isSelected && <LoopPanels { ...props } /> }
		</>
	);
}

function LoopPanels( {
	clientId,
	context = {},
	attributes,
	setAttributes,
}: Props ) {
	const { query = {}, flyleafLoop: settings = {} } = attributes;
	const changeQuery = ( changes: LoopQuery ) =>
		setAttributes( { query: mergeQuery( query, changes ) } );
	const changeSettings = ( changes: LoopSettings ) =>
		setAttributes( { flyleafLoop: mergeSettings( settings, changes ) } );
	const toggle = ( name: Exclude< keyof LoopSettings, 'perPage' > ) => ( {
		__nextHasNoMarginBottom: true,
		checked: !! settings[ name ],
		onChange: ( isOn: boolean ) => changeSettings( { [ name ]: isOn } ),
	} );

	return (
		<InspectorControls>
			{ isOwnQueryOfPosts( query ) && (
				<>
					<ShelfNotice query={ query } />
					<BooksPanel query={ query } onChange={ changeQuery } />
				</>
			) }
			<PanelBody title={ __( 'On this page', 'flyleaf' ) }>
				{ query.inherit ? (
					<PerPageControl
						value={ parsePerPage( settings.perPage ) }
						fallback={ parsePerPage( query.perPage ) }
						onChange={ ( perPage ) =>
							changeSettings( { perPage } )
						}
					/>
				) : (
					<PresetControl
						value={ query.preset }
						onChange={ ( preset ) => changeQuery( { preset } ) }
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
				<PreviewNotes
					loop={ { clientId, query, settings } }
					context={ context }
				/>
			</PanelBody>
		</InspectorControls>
	);
}
