/**
 * Works out a block's cover as the site does. See cover-image.php and class-book.php.
 */
import { useSelect } from '@wordpress/data';

import { hasValues, readBook } from '../model/book';
import { shapeOf } from '../model/cover-image';
import { getAttachments } from './attachment';
import { getEditedPost, type BlockContext, type Select } from './edited-post';
import { bookFields, findField } from './fields';
import { plainTitle } from './plain-text';

export function useCover( context: BlockContext ) {
	return useSelect( ( select ) => getCover( select, context ), [ context ] );
}

function getCover( select: Select, context: BlockContext ) {
	const post = getEditedPost( select, context );
	const book = post
		? readBook( bookFields, post.meta )
		: {
				title: findField( 'title' )?.label,
				author: findField( 'author' )?.label,
			};
	const isReview = hasValues( book );

	const chosen = getImage( select, Number( book.cover_id ) );
	const featured = getImage( select, post?.featured_media );
	const hasBanner = isReview && featured?.shape === 'wide';
	const image = chosen ?? ( hasBanner ? undefined : featured );

	return {
		title: String( book.title ?? plainTitle( post?.title ) ),
		author: String( book.author ?? '' ),
		series: String( book.series ?? '' ),
		url: String( book.cover_url ?? '' ),
		isReview,
		imageUrl: image?.url,
		isUncropped: !! image && ( ! isReview || image.shape !== 'upright' ),
		/** Whether core's block already shows the cover. */
		isFeaturedImage: !! post?.featured_media && ! chosen && ! hasBanner,
	};
}

function getImage( select: Select, id?: number ) {
	const media = getAttachments( select, id )?.[ 0 ];
	const { width, height, sizes } = media?.media_details ?? {};

	return (
		media && {
			url: sizes?.medium_large?.source_url ?? media.source_url,
			shape: shapeOf( width, height ),
		}
	);
}
