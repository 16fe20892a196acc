/**
 * The client for the routes in rest.php and search-route.php.
 */
import apiFetch from '@wordpress/api-fetch';

import type { Book } from '../book/model/book';

/** `MAX_POSTS` in rest.php. */
export const BATCH_SIZE = 20;

export interface PostOutcome {
	id: number;
	/** The names of the fields that were filled. */
	filled: string[];
	error: { code: string; message: string } | null;
}

export interface SavedCover {
	attachmentId: number;
	/** Whether it became the featured image. */
	featured: boolean;
	/** Whether it became `cover_id` instead. */
	isCoverImage: boolean;
}

function post< Result >( path: string, data: object ) {
	return apiFetch< Result >( {
		path: `/flyleaf/v1/lookup${ path }`,
		method: 'POST',
		data,
	} );
}

export async function findBook( isbn: string ): Promise< Book > {
	return ( await post< { book: Book } >( '', { isbn } ) ).book;
}

export async function searchBooks( text: string ): Promise< Book[] > {
	return ( await post< { books: Book[] } >( '/search', { text } ) ).books;
}

export function fillPosts( ids: number[] ) {
	return post< PostOutcome[] >( '/posts', { ids } );
}

export function sideloadCover(
	id: number,
	options: { url?: string; title?: string; feature?: boolean } = {}
) {
	return post< SavedCover >( `/posts/${ id }/cover`, options );
}
