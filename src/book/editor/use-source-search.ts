import { useRef, useState } from '@wordpress/element';

import { errorMessage } from '../../shared/error-message';
import type { BookSource, FoundBook } from './book-source';

interface State {
	isBusy?: boolean;
	/** Absent until a search has finished. */
	found?: FoundBook[];
	error?: string;
}

// Searches a source on request. An answer that arrives after `reset()` is dropped.
export function useSourceSearch( source: BookSource | undefined ) {
	const [ state, setState ] = useState< State >( {} );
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

	return { ...state, search, reset };
}
