import apiFetch from '@wordpress/api-fetch';
import { useEffect, useState } from '@wordpress/element';
import { decodeEntities } from '@wordpress/html-entities';
import { addQueryArgs } from '@wordpress/url';

import { debouncedLoad } from '../../shared/debounced-load';
import { nameKey } from '../../shared/text/name-key';

const DELAY_MS = 150;
const MAX_MATCHES = 6;

// The site's authors or series that contain some text, those with the most books first.
export function useNameMatches( field: string, text: string ): string[] {
	const [ names, setNames ] = useState< string[] >( [] );
	// Core's search is literal. One word finds "J.K. Rowling" for "J. K. Row".
	const [ search = '' ] = text
		.split( /[\s.]+/ )
		.sort( ( a, b ) => b.length - a.length );

	useEffect( () => {
		if ( ! search ) {
			return;
		}

		return debouncedLoad(
			DELAY_MS,
			() =>
				apiFetch< { name: string }[] >( {
					path: addQueryArgs( `/wp/v2/flyleaf_${ field }`, {
						search,
						hide_empty: true,
						orderby: 'count',
						order: 'desc',
						per_page: 100,
						_fields: 'name',
					} ),
					// The field works without suggestions.
				} ).catch( () => [] ),
			( terms ) =>
				setNames( terms.map( ( { name } ) => decodeEntities( name ) ) )
		);
	}, [ field, search ] );

	const key = nameKey( text );
	return names
		.filter(
			( name ) => key && name !== text && nameKey( name ).includes( key )
		)
		.slice( 0, MAX_MATCHES );
}
