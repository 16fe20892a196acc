/**
 * Registers the Review Index and Reading Statistics blocks. The server has
 * already sent each block.json, translated.
 */
import { registerBlockType } from '@wordpress/blocks';

import { IndexEdit } from '../index/edit';
import { StatisticsEdit } from '../statistics/edit';

registerBlockType( 'flyleaf/review-index', { edit: IndexEdit } as never );
registerBlockType( 'flyleaf/reading-statistics', {
	edit: StatisticsEdit,
} as never );
