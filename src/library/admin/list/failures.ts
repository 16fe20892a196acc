/**
 * Remembers why a request for the list failed. core-data drops the error, and keeps any rows that it had.
 */
import type { APIFetchMiddleware } from '@wordpress/api-fetch';
import { addQueryArgs, getQueryString, removeQueryArgs } from '@wordpress/url';

import { errorMessage } from '../../../shared/error-message';

const messages = new Map< string, string >();

// Without the parameters that core-data adds or changes.
function keyOf( path: string ) {
	return (
		getQueryString( removeQueryArgs( path, 'context', '_fields' ) ) ?? ''
	);
}

export function failureOf(
	query: Record< string, unknown >
): string | undefined {
	return messages.get( keyOf( addQueryArgs( '/', query ) ) );
}

export const recordFailures: APIFetchMiddleware = async ( options, next ) => {
	if ( ! options.path?.includes( 'library=true' ) ) {
		return next( options );
	}

	const key = keyOf( options.path );
	messages.delete( key );
	try {
		return await next( options );
	} catch ( failure ) {
		// core-data asks for the bare response. Without the error's code, core would not renew the nonce after a new login.
		const error =
			failure instanceof Response
				? await failure
						.json()
						.catch( () => ( { code: 'invalid_json' } ) )
				: failure;
		messages.set( key, errorMessage( error ) );
		throw error;
	}
};
