import { registerBlockType } from '@wordpress/blocks';

import { FilterEdit } from './edit';

const NAMES = [
	'rating-filter',
	'status-filter',
	'term-filter',
	'sort',
	'active-filters',
];

// The server has already sent each block.json, translated.
export function registerFilterBlocks() {
	for ( const name of NAMES ) {
		registerBlockType( `flyleaf/${ name }`, { edit: FilterEdit } as never );
	}
}
