/**
 * Keeps what the server stored through Undo. Each step of the editor's history holds all of the post's meta, so a step
 * from before a save would bring back, say, a date finished that has since become an earlier read.
 */
import { store as coreStore } from '@wordpress/core-data';
import { dispatch, select, subscribe } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';

import type { PostMeta } from '../../model/field';

export const STATUS_KEY = 'flyleaf_book_status';

/** For each save, oldest first: the meta that the editor expected, and the fields that the server stored instead. */
const saves: { expected: PostMeta; changed: PostMeta }[] = [];

/** How many saves there had been when the editor first held a meta object. Only Undo brings an old one back. */
const savesBefore = new WeakMap< PostMeta, number >();

export function keepThroughUndo( expected: PostMeta, changed: PostMeta ) {
	saves.push( { expected, changed } );
}

subscribe( () => {
	const id = select( editorStore ).getCurrentPostId();
	const edits = id
		? select( coreStore ).getEditedEntityRecord( 'postType', 'post', id )
		: undefined;
	const meta = ( edits as { meta?: PostMeta } | undefined )?.meta;
	if ( ! meta ) {
		return;
	}
	const age = savesBefore.get( meta ) ?? saves.length;
	savesBefore.set( meta, age );

	const mended = { ...meta };
	// A step with another status has the dates that go with that one.
	for ( const { expected, changed } of saves.slice( age ) ) {
		for ( const key in changed ) {
			if (
				meta[ STATUS_KEY ] === expected[ STATUS_KEY ] &&
				mended[ key ] === expected[ key ]
			) {
				mended[ key ] = changed[ key ];
			}
		}
	}

	if (
		Object.keys( mended ).some( ( key ) => mended[ key ] !== meta[ key ] )
	) {
		void dispatch( editorStore ).editPost(
			{ meta: mended },
			{ undoIgnore: true }
		);
	}
}, coreStore );
