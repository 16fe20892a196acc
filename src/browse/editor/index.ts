/**
 * Registers the Review Index, Reading Statistics and Reading List blocks. The server has
 * already sent each block.json, translated.
 */
import { InnerBlocks } from '@wordpress/block-editor';
import { registerBlockType } from '@wordpress/blocks';
import { createElement } from '@wordpress/element';

import { IndexEdit } from '../index/edit';
import { ReadingListEdit } from '../reading-list/edit';
import { StatisticsEdit } from '../statistics/edit';

registerBlockType( 'flyleaf/review-index', { edit: IndexEdit } as never );
registerBlockType( 'flyleaf/reading-statistics', {
	edit: StatisticsEdit,
} as never );
registerBlockType( 'flyleaf/reading-list', {
	edit: ReadingListEdit,
	save: () => createElement( InnerBlocks.Content ),
} as never );
