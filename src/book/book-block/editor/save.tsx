import { InnerBlocks, useBlockProps } from '@wordpress/block-editor';
import { serialize } from '@wordpress/blocks';
import { RawHTML } from '@wordpress/element';

import { escapeText } from '../../model/format';
import metadata from '../block.json';
import { storedBook, type Attributes } from './attributes';
import { splitAtCard, type Block } from './card';

interface Props {
	attributes: Attributes;
	/** An element while core looks through the block for footnotes. */
	innerBlocks?: Block[] | JSX.Element;
}

/*
 * Only other themes show this markup. They have no bindings, and their Featured Image block would show the
 * post's own image, so the card is hidden and plain text stands in. It has no words, which a translation would invalidate.
 */
export function save( { attributes, innerBlocks = [] }: Props ) {
	if ( ! Array.isArray( innerBlocks ) ) {
		return innerBlocks;
	}

	const [ title, author ] = [ 'title', 'author' ].map( ( name ) =>
		escapeText(
			String( storedBook( attributes )[ name ] ?? '' )
		).replaceAll( '[', '&#91;' )
	);
	const name = [ title && `<cite>${ title }</cite>`, author ]
		.filter( Boolean )
		.join( ' – ' );
	const { before, card, after } = splitAtCard( innerBlocks );

	return (
		<div { ...useBlockProps.save() }>
			<Blocks blocks={ before } />
			{ name && <p dangerouslySetInnerHTML={ { __html: name } } /> }
			<div hidden>
				<Blocks blocks={ card } />
			</div>
			<Blocks blocks={ after } />
		</div>
	);
}

function Blocks( { blocks }: { blocks: Block[] } ) {
	return <RawHTML>{ serialize( blocks, { isInnerBlocks: true } ) }</RawHTML>;
}

/** Opens a block that code wrote with no markup of its own. */
export const deprecated = [
	{
		attributes: metadata.attributes,
		supports: metadata.supports,
		save: () => <InnerBlocks.Content />,
	},
];
