import { InspectorControls } from '@wordpress/block-editor';
import { createHigherOrderComponent } from '@wordpress/compose';

import { BooksPanel } from './books-panel';
import { mergeQuery, isOwnQueryOfPosts, type LoopQuery } from './loop-query';
import { mergeSettings, type LoopAttributes } from './loop-settings';
import { PreviewNotes } from './preview/notes';
import type { LoopContext } from './preview/page-loops';
import { SettingsPanel } from './settings-panel';
import { ShelfNotice } from './shelf-notice';

interface Props {
	name: string;
	isSelected: boolean;
	clientId: string;
	context?: LoopContext;
	attributes: LoopAttributes;
	setAttributes: ( changes: LoopAttributes ) => void;
}

/** Adds the theme's panels to a Query Loop's inspector. */
export const withLoopPanels = createHigherOrderComponent(
	( BlockEdit ) =>
		function WithLoopPanels( props: Props ) {
			return (
				<>
					<BlockEdit { ...props } />
					{ props.name === 'core/query' && props.isSelected && (
						<LoopPanels { ...props } />
					) }
				</>
			);
		},
	'withLoopPanels'
);

function LoopPanels( {
	clientId,
	context = {},
	attributes,
	setAttributes,
}: Props ) {
	const { query = {}, flyleafLoop: settings = {} } = attributes;
	const onChange = ( changes: LoopQuery ) =>
		setAttributes( { query: mergeQuery( query, changes ) } );

	return (
		<InspectorControls>
			{ isOwnQueryOfPosts( query ) && (
				<>
					<ShelfNotice query={ query } />
					<BooksPanel query={ query } onChange={ onChange } />
				</>
			) }
			<SettingsPanel
				query={ query }
				settings={ settings }
				onChangeQuery={ onChange }
				onChange={ ( changes ) =>
					setAttributes( {
						flyleafLoop: mergeSettings( settings, changes ),
					} )
				}
			>
				<PreviewNotes
					clientId={ clientId }
					context={ context }
					query={ query }
					settings={ settings }
				/>
			</SettingsPanel>
		</InspectorControls>
	);
}
