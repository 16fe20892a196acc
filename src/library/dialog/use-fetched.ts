import { useCallback, useEffect, useState } from '@wordpress/element';

import { errorMessage } from '../../shared/error-message';

// Fetches on mounting, and again on `reload()`. The function must not change between renders.
export function useFetched< Data >( fetchData: () => Promise< Data > ) {
	const [ state, setState ] = useState< { data?: Data; error?: string } >(
		{}
	);
	const reload = useCallback(
		() =>
			fetchData().then(
				( data ) => setState( { data } ),
				( error ) => setState( { error: errorMessage( error ) } )
			),
		[ fetchData ]
	);
	useEffect( () => void reload(), [ reload ] );

	return { ...state, reload };
}
