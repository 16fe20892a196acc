/**
 * Lets another feature give the book search a catalogue to look in. It goes through a hook because each is its own script.
 */
import { addFilter, applyFilters } from '@wordpress/hooks';

import type { Book } from '../model/book';

const HOOK = 'flyleaf.bookSearch.source';

export interface FoundBook {
	book: Book;
	/** Set if it is one of the site's reviews. */
	postId?: number;
	isDraft?: boolean;
	/** The URL of a small cover. */
	thumbnail?: string;
}

export interface BookSource {
	name: string;
	buttonLabel: string;
	/** Says what a search sends, and to whom. */
	help: string;
	search: ( text: string ) => Promise< FoundBook[] >;
}

export function provideBookSource( namespace: string, source: BookSource ) {
	addFilter( HOOK, namespace, () => source );
}

export function getBookSource() {
	return applyFilters( HOOK, undefined ) as BookSource | undefined;
}
