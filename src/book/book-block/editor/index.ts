/**
 * Registers the Book block. The server has already sent its block.json, translated.
 */
import { registerBlockType } from '@wordpress/blocks';
import { addFilter } from '@wordpress/hooks';

import metadata from '../block.json';
import { BookEdit } from './edit';
import { withOuterBook } from './inner-blocks';
import { deprecated, save } from './save';
import { storedBook, type Attributes } from './attributes';

registerBlockType( metadata.name, {
	edit: BookEdit,
	save,
	deprecated,
	// Names the block in List View.
	__experimentalLabel: (
		attributes: Attributes,
		{ context }: { context: string }
	) =>
		context === 'list-view' ? storedBook( attributes ).title : undefined,
} as never );

addFilter( 'editor.BlockEdit', 'flyleaf/outer-book', withOuterBook );
