import { store as coreStore } from '@wordpress/core-data';
import type { select as globalSelect } from '@wordpress/data';

import type { PostMeta } from '../model/field';
import type { BlockContext } from './block-edit-props';

export type Select = typeof globalSelect;

export interface EditedPost {
	title?: string;
	meta?: PostMeta;
	featured_media?: number;
}

// The post that a block shows, with unsaved changes. A template has none.
export function getEditedPost(
	select: Select,
	{ postType, postId }: BlockContext
): EditedPost | undefined {
	if ( ! postType || ! postId || postType.startsWith( 'wp_' ) ) {
		return undefined;
	}

	const post = select( coreStore ).getEditedEntityRecord(
		'postType',
		postType,
		postId
	);
	return ( post || undefined ) as EditedPost | undefined;
}
