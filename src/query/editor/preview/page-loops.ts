import { store as blockEditorStore } from '@wordpress/block-editor';
import type { select as selectStore } from '@wordpress/data';

import type { LoopQuery } from '../loop-query';
import type { LoopAttributes, LoopSettings } from '../loop-settings';

export type Select = typeof selectStore;

/** Where a loop stands, from its block context. */
export interface Place {
	/** The post being edited, or that of the card around the loop. */
	postId?: number | string;
	templateSlug?: string;
}

export interface Loop {
	clientId: string;
	query: LoopQuery;
	settings: LoopSettings;
}

// A template's id is a string, and no post.
export function postOf( { postId }: Place ): number | undefined {
	return Number( postId ) || undefined;
}

export function isHome( { templateSlug = '' }: Place ) {
	return [ 'front-page', 'home', 'index' ].includes( templateSlug );
}

export function isInCard( select: Select, clientId: string ) {
	return (
		select( blockEditorStore ).getBlockParentsByBlockName(
			clientId,
			'core/post-template'
		).length > 0
	);
}

// The loop around a Post Template.
export function loopAround( select: Select, listId: string ): Loop | undefined {
	const editor = select( blockEditorStore );
	const [ clientId ] = editor.getBlockParentsByBlockName(
		listId,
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

// The loops that list posts, in order. Those in a post's card are left out.
export function pageLoops( select: Select ): Loop[] {
	const loops = select( blockEditorStore )
		.getBlocksByName( 'core/post-template' )
		.filter( ( listId ) => ! isInCard( select, listId ) )
		.flatMap( ( listId ) => loopAround( select, listId ) ?? [] );

	return [
		...new Map( loops.map( ( loop ) => [ loop.clientId, loop ] ) ).values(),
	];
}
