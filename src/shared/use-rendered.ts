import apiFetch from '@wordpress/api-fetch';
import { useEffect, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { addQueryArgs } from '@wordpress/url';

import { debouncedLoad } from './debounced-load';

interface Rendered {
	/** Undefined until it has loaded, and null if it rendered nothing. */
	block?: Element | null;
	/** What to show until then. */
	message: string;
}

/** Debounces typing and slider steps. */
const DELAY = 200;

// Unlike core's ServerSideRender, this gives the markup itself, so the editor's own wrapper can take its place.
export function useRendered(
	name: string,
	attributes: object,
	params: Record< string, string > = {}
): Rendered {
	const [ answer, setAnswer ] = useState< string | Error >();
	const path = addQueryArgs( `/wp/v2/block-renderer/${ name }`, {
		context: 'edit',
		...params,
	} );
	const body = JSON.stringify( { attributes } );

	useEffect( () => {
		const load = () =>
			apiFetch< { rendered: string } >( {
				path,
				method: 'POST',
				headers: { 'Content-Type': 'application/json' },
				body,
			} ).then(
				( { rendered } ) => rendered,
				() =>
					new Error(
						__( 'The preview could not be loaded.', 'flyleaf' )
					)
			);

		return debouncedLoad( DELAY, load, setAnswer );
	}, [ path, body ] );

	return typeof answer === 'string'
		? {
				block: new DOMParser().parseFromString( answer, 'text/html' )
					.body.firstElementChild,
				message: '',
			}
		: { message: answer?.message ?? __( 'Loading…', 'flyleaf' ) };
}
