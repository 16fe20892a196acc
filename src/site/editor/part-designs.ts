/**
 * Fills the designs of a header or footer with the owner's menu and social links, so that choosing one loses neither.
 */
import { store as blockEditorStore } from '@wordpress/block-editor';
import { createBlock, parse, serialize } from '@wordpress/blocks';
import { createSelector } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';

import { getPart, type TemplatePart } from '../../book/editor/book-scope';
import type { Select } from '../../book/editor/edited-post';
import type { Block } from './needs-book';

/** The owner's blocks as markup, without the settings that belong to a design. */
export interface PartContent {
	area?: string;
	menu?: string;
	socialLinks?: string;
}

const AREAS = [ 'header', 'footer' ];

// Blocks of one type, at any depth. Social links inside a menu go with the menu.
function findBlocks( blocks: Block[], name: string ): Block[] {
	return blocks.flatMap( ( block ) => {
		if ( block.name === name ) {
			return [ block ];
		}
		return block.name === 'core/navigation'
			? []
			: findBlocks( block.innerBlocks, name );
	} );
}

const metadataOf = ( block?: Block ) =>
	( block?.attributes.metadata ?? {} ) as { flyleafMenu?: string };

function readMenu( blocks: Block[] ): string | undefined {
	const menus = findBlocks( blocks, 'core/navigation' );
	const menu = menus.find( ( each ) => each.attributes.ref ) ?? menus[ 0 ];
	if ( ! menu ) {
		return blocks.map( metadataOf ).find( ( each ) => each.flyleafMenu )
			?.flyleafMenu;
	}

	const { ref } = menu.attributes;
	return serialize( [ createBlock( menu.name, { ref }, menu.innerBlocks ) ] );
}

function readSocialLinks( blocks: Block[] ): string | undefined {
	const lists = findBlocks( blocks, 'core/social-links' );
	const hasAddress = ( { innerBlocks }: Block ) =>
		innerBlocks.some( ( link ) => link.attributes.url );
	const list = lists.find( hasAddress ) ?? lists[ 0 ];
	if ( ! list ) {
		return undefined;
	}

	const { openInNewTab } = list.attributes;
	return serialize( [
		createBlock( list.name, { openInNewTab }, list.innerBlocks ),
	] );
}

const readPart = createSelector(
	( { area, blocks, content }: TemplatePart ): PartContent => {
		// A part has blocks only once it has been edited.
		const all = ( blocks ?? parse( String( content ?? '' ) ) ) as Block[];

		return {
			area,
			menu: readMenu( all ),
			socialLinks: readSocialLinks( all ),
		};
	},
	( part: TemplatePart ) => [ part ]
);

// The header or footer that is selected in a template, or else open by itself.
function getCurrentPart( select: Select ): TemplatePart | undefined {
	const {
		getBlockSelectionStart,
		getBlockParents,
		getBlockName,
		getBlockAttributes,
	} = select( blockEditorStore );
	const { getCurrentPostType, getEditedPostAttribute } =
		select( editorStore );
	const selected = getBlockSelectionStart();

	const slugs = (
		selected ? [ ...getBlockParents( selected ), selected ] : []
	)
		.filter( ( id ) => getBlockName( id ) === 'core/template-part' )
		.map( ( id ) => getBlockAttributes( id )?.slug );
	if ( getCurrentPostType() === 'wp_template_part' ) {
		slugs.push( getEditedPostAttribute( 'slug' ) );
	}

	return slugs
		.map( ( slug ) => getPart( select, slug ) )
		.find( ( part ) => AREAS.includes( part?.area ?? '' ) );
}

// What the owner put in that part, saved or not. One that never had a menu gets the header's.
export function getPartContent( select: Select ): PartContent {
	const part = getCurrentPart( select );
	const content = part ? readPart( part ) : {};
	const header = part && ! content.menu && getPart( select, 'header' );

	return {
		...content,
		menu: header ? readPart( header ).menu : content.menu,
	};
}

// A design's markup with the owner's content in it.
export function fillDesign(
	markup: string,
	{ menu, socialLinks }: PartContent
): string {
	const blocks = parse( markup );
	const fill = ( owners: string | undefined, attribute: string ) => {
		const [ source ] = parse( owners ?? '' );
		const [ target ] = source ? findBlocks( blocks, source.name ) : [];
		if ( target ) {
			target.attributes[ attribute ] = source.attributes[ attribute ];
			target.innerBlocks = source.innerBlocks;
		}
		return !! target;
	};

	fill( socialLinks, 'openInNewTab' );

	// A design with no menu keeps the owner's for the next one that has.
	const [ root ] = blocks;
	if ( menu && root && ! fill( menu, 'ref' ) ) {
		root.attributes.metadata = { ...metadataOf( root ), flyleafMenu: menu };
	}

	return serialize( blocks );
}
