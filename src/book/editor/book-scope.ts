/**
 * Whether a place in the editor has a book for a card to show.
 */
import { store as blockEditorStore } from '@wordpress/block-editor';
import { store as coreStore } from '@wordpress/core-data';
import { store as editorStore } from '@wordpress/editor';

import type { Select } from './edited-post';

/** Outside a loop, core gives a list's template, and a header or footer, whichever post comes first on the page. */
export type BookScope = 'book' | 'none' | 'first-post';

/** Any other template, such as one that the owner made, may be a review's. */
const LIST_TEMPLATE =
	/^(index|home|front-page|search|archive|category|tag|taxonomy|author|date)(-|$)/;
const BOOKLESS_TEMPLATE = /^(page|privacy-policy|attachment|404)(-|$)/;

const SITE_WIDE_AREAS = [ 'header', 'footer', 'navigation-overlay' ];

export interface TemplatePart {
	area?: string;
	content?: unknown;
	blocks?: unknown;
}

// A template part with its unsaved changes, once it has loaded.
export function getPart( select: Select, slug: unknown ) {
	const { getCurrentTheme, getEditedEntityRecord } = select( coreStore );
	const theme = getCurrentTheme()?.stylesheet;
	const part =
		theme &&
		slug &&
		getEditedEntityRecord(
			'postType',
			'wp_template_part',
			`${ theme }//${ slug }`
		);

	return ( part || undefined ) as TemplatePart | undefined;
}

export function hasBookAtSelection( select: Select ): boolean {
	const selected = select( blockEditorStore ).getBlockSelectionStart();

	return getBookScope( select, selected ) === 'book';
}

// The scope around a block, or else of the whole document.
export function getBookScope( select: Select, clientId?: string ): BookScope {
	const { getBlockParentsByBlockName, getBlockName, getBlockAttributes } =
		select( blockEditorStore );
	const parents = clientId
		? getBlockParentsByBlockName(
				clientId,
				[ 'flyleaf/book', 'core/post-template', 'core/template-part' ],
				true
			)
		: [];

	for ( const id of parents ) {
		if ( getBlockName( id ) !== 'core/template-part' ) {
			return listsOtherType( select, id ) ? 'none' : 'book';
		}
		const part = getPart( select, getBlockAttributes( id )?.slug );
		if ( SITE_WIDE_AREAS.includes( part?.area ?? '' ) ) {
			return 'first-post';
		}
	}

	return getDocumentScope( select );
}

// Whether a block is the Post Template of a loop of pages, or of a plugin's post type.
function listsOtherType( select: Select, clientId: string ): boolean {
	const { getBlockParentsByBlockName, getBlockName, getBlockAttributes } =
		select( blockEditorStore );
	if ( getBlockName( clientId ) !== 'core/post-template' ) {
		return false;
	}

	const [ loop ] = getBlockParentsByBlockName( clientId, 'core/query', true );
	const { inherit, postType = 'post' } = ( getBlockAttributes( loop )
		?.query ?? {} ) as { inherit?: boolean; postType?: string };

	return ! inherit && postType !== 'post';
}

function getDocumentScope( select: Select ): BookScope {
	const { getCurrentPostType, getEditedPostAttribute } =
		select( editorStore );

	switch ( getCurrentPostType() ) {
		case 'post':
		case 'wp_block':
			return 'book';
		case 'wp_template_part': {
			const area = String( getEditedPostAttribute( 'area' ) );
			return SITE_WIDE_AREAS.includes( area ) ? 'first-post' : 'book';
		}
		case 'wp_template': {
			const slug = String( getEditedPostAttribute( 'slug' ) );
			if ( LIST_TEMPLATE.test( slug ) ) {
				return 'first-post';
			}
			return BOOKLESS_TEMPLATE.test( slug ) ? 'none' : 'book';
		}
		default:
			return 'none';
	}
}
