/**
 * The revision that the editor shows in place of the post, in WordPress 7.0 and later.
 *
 * Core tells that only to components, through useEntityProp(). A bindings source needs it in a store.
 */
import { useEntityProp } from '@wordpress/core-data';
import { createReduxStore, useDispatch } from '@wordpress/data';
import { useEffect, useMemo } from '@wordpress/element';

import type { PostMeta } from '../model/field';

export interface Revision {
	postId: number;
	/** Absent, like the rest, while it loads. */
	id?: number;
	title?: string;
	meta?: PostMeta;
}

type State = Revision | null;

const show = ( revision: State ) => ( { type: 'SHOW', revision } );

export const revisionStore = createReduxStore( 'flyleaf/revision', {
	reducer: ( state: State = null, action: ReturnType< typeof show > ) =>
		action.type === 'SHOW' ? action.revision : state,
	actions: { show },
	selectors: { getRevision: ( state: State ) => state },
} );

// Null while the editor shows the post itself.
export function useRevision( postId: number ): State {
	const [ id ] = useEntityProp( 'postType', 'post', 'id', postId );
	const [ title ] = useEntityProp( 'postType', 'post', 'title', postId );
	const [ meta ] = useEntityProp( 'postType', 'post', 'meta', postId );
	const actions = useDispatch( revisionStore );
	const revision = useMemo(
		() => ( id === postId ? null : { postId, id, title, meta } ),
		[ postId, id, title, meta ]
	);

	useEffect( () => {
		void actions.show( revision );
		return () => void actions.show( null );
	}, [ actions, revision ] );

	return revision;
}
