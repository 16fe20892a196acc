/**
 * Offers the rating symbol in the Site Editor's top bar, and in any rating's toolbar and settings.
 */
import {
	BlockControls,
	InspectorControls,
	useStyleOverride,
} from '@wordpress/block-editor';
import { Dropdown, PanelBody, ToolbarButton } from '@wordpress/components';
import { store as coreStore } from '@wordpress/core-data';
import { dispatch } from '@wordpress/data';
import { PluginSidebar } from '@wordpress/editor';
import { __ } from '@wordpress/i18n';
import { registerPlugin } from '@wordpress/plugins';

import {
	wrapBlockEdit,
	type WithBlockEdit,
} from '../../../shared/wrap-block-edit';
import type { BlockEditProps } from '../../editor/edited-post';
import { SYMBOL_RECORD, useRatingSymbol } from '../../editor/use-rating-symbol';
import { SymbolChoices, symbolIcon, TITLE } from './choices';

function SymbolSidebar() {
	const symbol = useRatingSymbol();
	useStyleOverride( { css: symbol.css } );

	return (
		<PluginSidebar
			name="rating-symbol"
			title={ TITLE }
			icon={ symbolIcon( symbol ) }
		>
			<PanelBody>
				<SymbolChoices />
			</PanelBody>
		</PluginSidebar>
	);
}

function RatingSettings() {
	const symbol = useRatingSymbol();
	// A pattern's or a template's preview has a canvas of its own.
	useStyleOverride( { css: symbol.css } );

	// In a locked pattern, a block has only its toolbar.
	return (
		<>
			<BlockControls group="other">
				<Dropdown
					renderToggle={ ( { isOpen, onToggle } ) => (
						<ToolbarButton
							icon={ symbolIcon( symbol ) }
							label={ TITLE }
							aria-expanded={ isOpen }
							onClick={ onToggle }
						/>
					) }
					renderContent={ () => <SymbolChoices /> }
				/>
			</BlockControls>
			<InspectorControls>
				<PanelBody title={ TITLE }>
					<SymbolChoices />
				</PanelBody>
			</InspectorControls>
		</>
	);
}

function Paragraph( { BlockEdit, ...props }: WithBlockEdit< BlockEditProps > ) {
	const binding = props.attributes.metadata?.bindings?.content;
	const isRating =
		binding?.source === 'flyleaf/book' && binding.args?.key === 'rating';

	return (
		<>
			<BlockEdit { ...props } />
			{ isRating && <RatingSettings /> }
		</>
	);
}

const [ kind, name ] = SYMBOL_RECORD;

void dispatch( coreStore ).addEntities( [
	{
		kind,
		name,
		baseURL: `/flyleaf/v1/${ name }`,
		label: __( 'Design', 'flyleaf' ),
		getTitle: () => TITLE,
	},
] );
registerPlugin( 'flyleaf-rating-symbol', { render: SymbolSidebar } );
wrapBlockEdit( 'core/paragraph', Paragraph );
