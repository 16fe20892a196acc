import { store as coreStore } from '@wordpress/core-data';
import type { select as globalSelect } from '@wordpress/data';

import { hasValues, readBook, toMeta, type Book } from '../model/book';
import type { PostMeta } from '../model/field';
import type { BlockContext } from './block-edit-props';
import { bookFields } from './fields';
import { revisionStore } from './revision';

export type Select = typeof globalSelect;

export interface EditedPost {
	title?: string;
	content?: unknown;
	categories?: number[];
	meta?: PostMeta;
	featured_media?: number;
}

export const BOOK_CONTEXT = 'flyleaf/book';

// Whether a block shows the book of a Book block. A Query Loop inside one changes the post.
export function isInBookBlock( context: BlockContext ): boolean {
	return (
		!! context[ BOOK_CONTEXT ] &&
		context[ BOOK_CONTEXT ].hostId === context.postId
	);
}

export function isInLoop( context: BlockContext ): boolean {
	return !! context.query || context.queryId !== undefined;
}

export function hasBook( post: EditedPost ): boolean {
	return hasValues( readBook( bookFields, post.meta ) );
}

// Stands in for the post of a book that has none.
export function postOfValues( book: Book ): EditedPost {
	return { meta: toMeta( bookFields, book ) };
}

// The post that a block shows, with unsaved changes, or as the revision on screen has it. A template has none.
export function getEditedPost(
	select: Select,
	context: BlockContext
): EditedPost | undefined {
	if ( isInBookBlock( context ) ) {
		return context[ BOOK_CONTEXT ]?.post;
	}

	const { postType, postId } = context;
	if ( ! postType || ! postId || postType.startsWith( 'wp_' ) ) {
		return undefined;
	}

	const post = select( coreStore ).getEditedEntityRecord(
		'postType',
		postType,
		postId
	);
	const revision = select( revisionStore ).getRevision();
	const older = revision?.postId === postId && {
		title: revision.title,
		meta: revision.meta,
	};

	return ( ( older ? { ...post, ...older } : post ) || undefined ) as
		EditedPost | undefined;
}
