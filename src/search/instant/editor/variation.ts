import { store as blockEditorStore } from '@wordpress/block-editor';
import type { BlockVariation } from '@wordpress/blocks';
import { select } from '@wordpress/data';
import { __ } from '@wordpress/i18n';

import { searchMode } from './search-mode';

/** Only names the block. It has no attributes, so nothing about it is saved. */
export const instantSearchVariation: BlockVariation = {
	name: 'flyleaf/instant-search',
	title: __( 'Instant Search', 'flyleaf' ),
	description: __(
		'Searches the posts of its Query Loop as visitors type.',
		'flyleaf'
	),
	scope: [],
	isActive( attributes ) {
		// Core passes no client id, but the attributes are the very object in the store.
		const { getBlockAttributes, getBlocksByName } =
			select( blockEditorStore );
		try {
			const clientId = getBlocksByName( 'core/search' ).find(
				( id ) => getBlockAttributes( id ) === attributes
			);
			return !! clientId && searchMode( select, clientId ) === 'instant';
		} catch {
			// Core also asks from its reducer when a block is inserted, and the store cannot be read then.
			return false;
		}
	},
};
