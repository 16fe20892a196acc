import { createContext, useContext, useEffect } from '@wordpress/element';
import { addAction, removeAction } from '@wordpress/hooks';

import { fetchTerms } from '../actions/terms';
import { useFetched } from '../dialog/use-fetched';
import type { Terms } from '../review';

/** Undefined until the terms have loaded. */
export const TermsContext = createContext< Terms | undefined >( undefined );

export const useTerms = () => useContext( TermsContext );

// Fetches the genres and shelves, and again after each action, since any may add some or change their counts.
export function useLiveTerms() {
	const { data, reload } = useFetched( fetchTerms );

	useEffect( () => {
		addAction( 'flyleaf.action.complete', 'flyleaf/terms', reload );
		return () =>
			void removeAction( 'flyleaf.action.complete', 'flyleaf/terms' );
	}, [ reload ] );

	return data;
}
