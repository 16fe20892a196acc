/**
 * Registers the Book block. The server has already sent its block.json, translated.
 */
import { registerBlockType } from '@wordpress/blocks';

import metadata from '../block.json';
import { BookEdit } from './edit';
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
