/**
 * Keeps the block editor's book fields and the stored ones in step.
 *
 * Core sends every field whenever one has changed, and with each autosave, which would undo changes made in another
 * tab. And the server may store more than it was sent, such as the date of a book that was just finished.
 */
import apiFetch from '@wordpress/api-fetch';
import { store as coreStore } from '@wordpress/core-data';
import { dispatch, select } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import { addAction } from '@wordpress/hooks';

import { bookFields } from '../../editor/fields';
import type { PostMeta } from '../../model/field';
import { keepThroughUndo, STATUS_KEY } from './history';
import { announceChanges, announceRefusal } from './notices';

interface SavedPost {
	id?: number;
	meta?: PostMeta;
	flyleaf_refused?: string;
}

const KEYS = bookFields.map( ( { metaKey } ) => metaKey );

/** What is left to do for the last save, once core has dealt with its response. */
let afterSave: ( () => void ) | undefined;

function savedMeta() {
	return ( select( editorStore ).getCurrentPostAttribute( 'meta' ) ??
		{} ) as PostMeta;
}

function editedMeta() {
	return ( select( editorStore ).getEditedPostAttribute( 'meta' ) ??
		{} ) as PostMeta;
}

function pick( meta: PostMeta, isWanted: ( key: string ) => boolean ) {
	return Object.fromEntries(
		Object.entries( meta ).filter( ( [ key ] ) => isWanted( key ) )
	);
}

// The book fields in which `meta` differs from `base`.
function changes( meta: PostMeta, base: PostMeta ): PostMeta {
	return pick(
		meta,
		( key ) => KEYS.includes( key ) && meta[ key ] !== base[ key ]
	);
}

// An autosave leaves out the post's visibility, so its status would put a private book in the Reading List.
function isAboutToBeHidden(): boolean {
	const edits = select( editorStore ).getPostEdits() as {
		status?: string;
		password?: string;
	};
	return edits.status === 'private' || !! edits.password;
}

// Makes the stored fields the editor's saved ones, under the writer's unsaved edits.
// WordPress 6.8 does not after an autosave.
function receive( postId: number, stored: PostMeta, unsaved: PostMeta ) {
	const book = pick( stored, ( key ) => KEYS.includes( key ) );
	const edited = { ...editedMeta(), ...book, ...unsaved };

	if ( Object.keys( changes( book, savedMeta() ) ).length ) {
		const post = select( coreStore ).getEntityRecord(
			'postType',
			'post',
			postId
		);
		dispatch( coreStore ).receiveEntityRecords( 'postType', 'post', {
			...post,
			meta: { ...savedMeta(), ...book },
		} );
	}
	if ( Object.keys( changes( edited, editedMeta() ) ).length ) {
		void dispatch( editorStore ).editPost(
			{ meta: edited },
			{ undoIgnore: true }
		);
	}
}

apiFetch.use( async ( options, next ) => {
	const editor = select( editorStore );
	const postId = Number( editor.getCurrentPostId() );
	const route = /^\/wp\/v2\/posts\/(\d+)(\/autosaves)?$/.exec(
		options.path ?? ''
	);
	const isSave = route && Number( route[ 1 ] ) === postId && options.data;
	if ( ! isSave || ! editor.isSavingPost() ) {
		return next( options );
	}

	const isAutosave = !! route[ 2 ];
	const before = savedMeta();
	const sent = changes( editedMeta(), before );
	if ( isAutosave && isAboutToBeHidden() ) {
		delete sent[ STATUS_KEY ];
	}
	const otherMeta = pick(
		options.data.meta ?? {},
		( key ) => ! KEYS.includes( key )
	);

	afterSave = undefined;
	// A full save reports its own errors.
	if ( ! isAutosave ) {
		announceRefusal();
	}
	const post: SavedPost = await next( {
		...options,
		data: { ...options.data, meta: { ...otherMeta, ...sent } },
	} );

	// What an autosave sent stays an edit, which core drops if it equals what was stored.
	const expected = { ...before, ...sent };
	const unsaved = {
		...( isAutosave ? sent : {} ),
		...changes( editedMeta(), expected ),
	};
	afterSave = () => {
		announceRefusal( post.flyleaf_refused );
		// Otherwise it is an autosave that is kept apart from the post.
		if ( post.id === postId && post.meta ) {
			const changed = pick(
				changes( post.meta, expected ),
				( key ) => ! ( key in unsaved )
			);
			receive( postId, post.meta, unsaved );
			keepThroughUndo( expected, changed );
			announceChanges(
				changed,
				isAutosave || ! ( STATUS_KEY in sent ) ? undefined : before
			);
		}
	};
	return post;
} );

addAction( 'editor.savePost', 'flyleaf/storage', () => {
	afterSave?.();
	afterSave = undefined;
} );
