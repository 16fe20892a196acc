import { store as coreStore } from '@wordpress/core-data';
import { useSelect } from '@wordpress/data';

import { ratingSymbols, savedSymbol } from '../model/rating-symbol';

export const SYMBOL_RECORD = [ 'flyleaf', 'design', 'rating-symbol' ] as const;

// The symbol with any unsaved change. Only the Site Editor has the record.
export function useRatingSymbol() {
	const name = useSelect( ( select ) => {
		const { getEntityConfig, getEditedEntityRecord } = select( coreStore );
		const [ kind, entity ] = SYMBOL_RECORD;
		const record =
			getEntityConfig( kind, entity ) &&
			getEditedEntityRecord( ...SYMBOL_RECORD );
		return ( record as { symbol?: string } | undefined )?.symbol ?? '';
	}, [] );

	return ratingSymbols()[ name ] ?? savedSymbol();
}
