/**
 * Fetches a URL and hands it to core's router. Left to fetch by itself, the
 * router cannot be cancelled, and answers a failure by leaving the page.
 */
import { adoptStyles } from './styles';

export const loadRouter = () => import( '@wordpress/interactivity-router' );

interface Options {
	signal: AbortSignal;
	/** Whether to replace the current history entry. */
	replace: boolean;
}

export async function show( url: string, { signal, replace }: Options ) {
	const [ router, response ] = await Promise.all( [
		loadRouter(),
		fetch( url, { signal } ),
	] );
	if ( ! response.ok ) {
		throw new Error( response.statusText );
	}
	const html = await response.text();
	await adoptStyles( new DOMParser().parseFromString( html, 'text/html' ) );

	signal.throwIfAborted();
	await router.actions.navigate( url, {
		html,
		replace,
		force: true,
		loadingAnimation: false,
		screenReaderAnnouncement: false,
	} );
}
