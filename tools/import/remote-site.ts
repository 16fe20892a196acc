import { errorMessage } from '../../src/shared/error-message';
import { messageOf } from '../cli';
import type { Destination } from './destination';

const TIMEOUT = 300_000;

export function remoteSite(
	home: URL,
	{ FLYLEAF_USER: user, FLYLEAF_APP_PASSWORD: password }: NodeJS.ProcessEnv
): Destination {
	if ( ! user || ! password ) {
		throw new Error(
			'--site needs FLYLEAF_USER and FLYLEAF_APP_PASSWORD in the environment. Make an application password under Users > Profile.'
		);
	}
	const login = Buffer.from( `${ user }:${ password }` ).toString( 'base64' );

	return {
		label: home.href,
		async transport( route, method, data ) {
			// Unlike /wp-json/, this works whatever the permalinks are.
			const url = new URL( home );
			url.searchParams.set( 'rest_route', route );

			const response = await fetch( url, {
				method,
				headers: {
					Authorization: `Basic ${ login }`,
					'Content-Type': 'application/json',
				},
				body: JSON.stringify( data ),
				// The password and the reviews go only where the user said.
				redirect: 'manual',
				signal: AbortSignal.timeout( TIMEOUT ),
			} ).catch( ( error ) => {
				throw new Error(
					`${ home } did not answer: ${ messageOf( error.cause ?? error ) || error.cause.code }`
				);
			} );
			return readAnswer( response, home );
		},
	};
}

async function readAnswer( response: Response, home: URL ): Promise< unknown > {
	const { status, headers } = response;
	const location = headers.get( 'Location' );
	if ( location && status >= 300 && status < 400 ) {
		throw new Error(
			`${ home } redirects to ${ location.split( '?' )[ 0 ] }. Give --site the site's own address.`
		);
	}

	const body = await response.json().catch( () => null );
	if ( response.ok && body ) {
		return body;
	}

	if ( status === 401 ) {
		throw new Error(
			`${ home } did not accept the login. Check FLYLEAF_USER, and that FLYLEAF_APP_PASSWORD is an application password.`
		);
	}
	throw new Error(
		body?.message
			? errorMessage( body )
			: `${ home } gave an answer (HTTP ${ status }) that is not from WordPress's REST API.`
	);
}
