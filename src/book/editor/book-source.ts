/**
 * Lets another feature give the book search a catalogue to look in. It goes through a hook because each is its own script.
 */
import { useRef, useState } from '@wordpress/element';
import { addFilter, applyFilters } from '@wordpress/hooks';

import { errorMessage } from '../../shared/error-message';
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

interface SearchState {
	isBusy?: boolean;
	/** Absent until a search has finished. */
	found?: FoundBook[];
	error?: string;
}

// Searches the source on request. An answer that arrives after `reset()` is dropped.
export function useSourceSearch() {
	const source = applyFilters( HOOK, undefined ) as BookSource | undefined;
	const [ state, setState ] = useState< SearchState >( {} );
	const turnRef = useRef( 0 );

	function reset() {
		turnRef.current++;
		setState( {} );
	}

	async function search( text: string ) {
		if ( ! source || ! text || state.isBusy ) {
			return;
		}

		const turn = ++turnRef.current;
		setState( { isBusy: true } );
		const outcome = await source.search( text ).then(
			( found ) => ( { found } ),
			( error ) => ( { error: errorMessage( error ) } )
		);
		if ( turn === turnRef.current ) {
			setState( outcome );
		}
	}

	return { ...state, source, search, reset };
}
