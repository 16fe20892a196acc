/**
 * The client for the routes in rest.php and run/rest.php.
 */
import apiFetch from '@wordpress/api-fetch';

import type { Book } from '../book/model/book';

/** `MAX_POSTS` in rest.php. */
export const BATCH_SIZE = 20;

/** `BATCH_SIZE` in run/rest.php. */
export const RUN_BATCH_SIZE = 40;

/** Review IDs, by the request that they wait for. See run/queues.php. */
export type Waiting = Record< 'isbn' | 'name' | 'fallback', number[] >;

export interface Queues extends Waiting {
	choice: number[];
	/** Private and password-protected reviews, which are sent only on request. */
	private: Waiting;
}

export interface Filled {
	id: number;
	/** The names of the fields that were filled. */
	filled: string[];
}

export interface PostOutcome extends Filled {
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

export function fetchQueues() {
	return apiFetch< Queues >( { path: '/flyleaf/v1/lookup/library' } );
}

export function lookUpIsbns( ids: number[], includePrivate = false ) {
	return post< Filled[] >( '/library/isbns', { ids, includePrivate } );
}

export function lookUpName( id: number, includePrivate = false ) {
	return post< Filled[] >( `/library/${ id }/name`, { includePrivate } );
}

export function fetchChoices( id: number ) {
	return apiFetch< { title: string; author: string; books: Book[] } >( {
		path: `/flyleaf/v1/lookup/library/${ id }/choices`,
	} );
}

export function chooseBook( id: number, cover: string ) {
	return post< Filled[] >( `/library/${ id }/choices`, { cover } );
}
