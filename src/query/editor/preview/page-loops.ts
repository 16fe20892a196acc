import { store as blockEditorStore } from '@wordpress/block-editor';
import type { select as selectStore } from '@wordpress/data';

import type { LoopQuery, LoopAttributes, LoopSettings } from '../attributes';

export type Select = typeof selectStore;

/** The block context that says which page a loop is on. */
export interface LoopContext {
	/** The post being edited, or the post of the Post Template around the loop. */
	postId?: number | string;
	templateSlug?: string;
}

export interface Loop {
	clientId: string;
	query: LoopQuery;
	settings: LoopSettings;
}

// In a template, `postId` is the template's own string id.
export function contextPostId( { postId }: LoopContext ): number | undefined {
	return Number( postId ) || undefined;
}

export function isHome( { templateSlug = '' }: LoopContext ) {
	return [ 'front-page', 'home', 'index' ].includes( templateSlug );
}

export function isInPostTemplate( select: Select, clientId: string ) {
	return (
		select( blockEditorStore ).getBlockParentsByBlockName(
			clientId,
			'core/post-template'
		).length > 0
	);
}

// The Query Loop that a Post Template belongs to.
function getParentLoop( select: Select, templateId: string ): Loop | undefined {
	const editor = select( blockEditorStore );
	const [ clientId ] = editor.getBlockParentsByBlockName(
		templateId,
		'core/query',
		true
	);
	if ( ! clientId ) {
		return undefined;
	}

	const { query = {}, flyleafLoop = {} }: LoopAttributes =
		editor.getBlockAttributes( clientId ) ?? {};
	return { clientId, query, settings: flyleafLoop };
}

// The page's loops that have a Post Template, in order, without nested ones.
export function getPageLoops( select: Select ): Loop[] {
	const loops = select( blockEditorStore )
		.getBlocksByName( 'core/post-template' )
		.filter( ( templateId ) => ! isInPostTemplate( select, templateId ) )
		.flatMap( ( templateId ) => getParentLoop( select, templateId ) ?? [] );

	return [
		...new Map( loops.map( ( loop ) => [ loop.clientId, loop ] ) ).values(),
	];
}
