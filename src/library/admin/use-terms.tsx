import { createContext, useContext, useEffect } from '@wordpress/element';
import { addAction, removeAction } from '@wordpress/hooks';
import { __ } from '@wordpress/i18n';

import { fetchTerms } from '../actions/shelves';
import { LoadFailure } from '../dialog/load-failure';
import { useFetched } from '../dialog/use-fetched';
import type { Terms } from '../review';

export const TermsContext = createContext< ReturnType< typeof useLiveTerms > >(
	{
		reload: async () => {},
	}
);

// Undefined until the terms have loaded.
export const useTerms = () => useContext( TermsContext ).data;

// Fetches the genres and shelves, and again after each action, since any may add some or change their counts.
export function useLiveTerms() {
	const terms = useFetched< Terms >( fetchTerms );
	const { reload } = terms;

	useEffect( () => {
		addAction( 'flyleaf.action.complete', 'flyleaf/terms', reload );
		return () =>
			void removeAction( 'flyleaf.action.complete', 'flyleaf/terms' );
	}, [ reload ] );

	return terms;
}

// Without it, terms that failed to load would look like none.
export function TermsFailure() {
	return (
		<LoadFailure
			{ ...useContext( TermsContext ) }
			text={ __(
				'Your genres and shelves could not be loaded.',
				'flyleaf'
			) }
		/>
	);
}
