import type { Book } from '../book/model/book';
import type { Filled } from './api';

export function changedIds( reviews: Filled[] ): number[] {
	return reviews
		.filter( ( { filled } ) => filled.length )
		.map( ( { id } ) => id );
}

// Open Library's medium size is a fraction of the download.
export function thumbnailUrl( book: Book ): string {
	return String( book.cover_url ?? '' ).replace( '-L.jpg', '-M.jpg' );
}
