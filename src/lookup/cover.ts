import { __ } from '@wordpress/i18n';

import type { Book } from '../book/model/book';

// Open Library's medium size is a fraction of the download.
export function thumbnailUrl( book: Book ): string {
	return String( book.cover_url ?? '' ).replace( '-L.jpg', '-M.jpg' );
}

export function describeSavedCover(
	isFeatured: boolean,
	isCoverImage = false
): string {
	if ( isCoverImage ) {
		return __(
			'Cover saved, and set as the cover image. The featured image is unchanged.',
			'flyleaf'
		);
	}
	return isFeatured
		? __( 'Cover saved, and set as the featured image.', 'flyleaf' )
		: __( 'Cover saved. The featured image is unchanged.', 'flyleaf' );
}
