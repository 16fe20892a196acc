import { store as coreStore } from '@wordpress/core-data';
import { useSelect } from '@wordpress/data';
import { useMemo } from '@wordpress/element';
import { __ } from '@wordpress/i18n';

import type { EditedPost } from '../../editor/edited-post';
import { bookFields } from '../../editor/fields';
import { plainTitle } from '../../editor/plain-text';
import { readBook, type Book } from '../../model/book';
import type { PostMeta } from '../../model/field';

interface PostRecord {
	status: string;
	title: { rendered: string };
	content: { protected: boolean };
	featured_media: number;
	meta: PostMeta;
}

export interface Review {
	post?: EditedPost;
	book?: Book;
	isPublic?: boolean;
	/** Why visitors do not see it, if they do not. */
	warning?: string;
}

/** Not the `edit` context, which is refused for another author's review. */
const QUERY = { context: 'view' };

// The review that a block names. It is empty while loading.
export function useReview( postId?: number ): Review {
	const { record, hasLoaded } = useSelect(
		( select ) => {
			const args = [ 'postType', 'post', postId, QUERY ] as const;
			const { getEntityRecord, hasFinishedResolution } =
				select( coreStore );

			return {
				record: postId
					? ( getEntityRecord( ...args ) as PostRecord | undefined )
					: undefined,
				hasLoaded:
					!! postId &&
					hasFinishedResolution( 'getEntityRecord', [ ...args ] ),
			};
		},
		[ postId ]
	);

	return useMemo( () => {
		const fields = readBook( bookFields, record?.meta );
		const gone = __(
			'The review is gone, or is not yours to see. Visitors see only your own words here.',
			'flyleaf'
		);
		if ( ! record || ! Object.keys( fields ).length ) {
			return hasLoaded ? { warning: gone } : {};
		}

		const book = { title: plainTitle( record.title.rendered ), ...fields };
		if ( record.status === 'trash' ) {
			return { book, warning: gone };
		}

		const isPublic =
			record.status === 'publish' && ! record.content.protected;
		return {
			post: {
				title: record.title.rendered,
				meta: record.meta,
				featured_media: record.featured_media,
			},
			book,
			isPublic,
			warning: isPublic
				? undefined
				: __(
						'Until the review is public, visitors see only your own words here.',
						'flyleaf'
					),
		};
	}, [ record, hasLoaded ] );
}
