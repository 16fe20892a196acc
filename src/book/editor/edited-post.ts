import { store as coreStore } from '@wordpress/core-data';
import type { select as globalSelect } from '@wordpress/data';

import type { BindingArgs } from '../model/binding';
import { hasValues, readBook } from '../model/book';
import type { PostMeta } from '../model/field';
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

export interface BlockAttributes extends Record< string, unknown > {
	className?: string;
	metadata?: {
		bindings?: Record<
			string,
			{ source: string; args?: BindingArgs } | undefined
		>;
	};
}

export interface BlockContext {
	postId?: number | string;
	postType?: string;
	queryId?: number;
	query?: object;
	/** From a Book block: its book, and the ID of the post that it is in. */
	'flyleaf/book'?: { hostId?: number | string; post?: EditedPost };
}

/** What the `editor.BlockEdit` filter passes to a block. */
export interface BlockEditProps {
	name: string;
	clientId: string;
	isSelected: boolean;
	attributes: BlockAttributes;
	context: BlockContext;
	setAttributes: ( changes: Record< string, unknown > ) => void;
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
