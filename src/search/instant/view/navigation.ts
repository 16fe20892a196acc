/**
 * Fetches a URL and passes the HTML to core's router. The router's own fetch
 * cannot be cancelled, and on a failure it reloads the page.
 */
import {
	toFullPage,
	fitsPage,
	fragmentUrl,
	hasOnlyLoops,
	isFragment,
} from './fragment';
import { adoptStyles } from './styles';

export const loadRouter = () => import( '@wordpress/interactivity-router' );

interface Options {
	signal: AbortSignal;
	/** Whether to replace the current history entry. */
	shouldReplace: () => boolean;
}

/** Set once a whole page has failed to supply what a fragment lacked. */
let needsWholePages = false;

const parse = ( html: string ) =>
	new DOMParser().parseFromString( html, 'text/html' );

async function fetchHtml( url: string, signal: AbortSignal ) {
	const response = await fetch( url, { signal } );
	if ( ! response.ok ) {
		throw new Error( response.statusText );
	}
	return response.text();
}

/**
 * Gets a URL's HTML, from a fragment where one will do.
 *
 * @param url    The page's address.
 * @param signal Cancels the request.
 */
async function load(
	url: string,
	signal: AbortSignal
): Promise< { html: string; misfit?: Document } > {
	if ( needsWholePages || ! hasOnlyLoops() ) {
		return { html: await fetchHtml( url, signal ) };
	}

	const html = await fetchHtml( fragmentUrl( url ), signal );
	const answer = parse( html );
	if ( ! isFragment( answer ) ) {
		// A redirect or a cache dropped the parameter.
		return { html };
	}
	return fitsPage( answer )
		? { html: toFullPage( html ) }
		: { html: await fetchHtml( url, signal ), misfit: answer };
}

export async function show( url: string, { signal, shouldReplace }: Options ) {
	const [ router, { html, misfit } ] = await Promise.all( [
		loadRouter(),
		load( url, signal ),
	] );
	await adoptStyles( parse( html ) );

	signal.throwIfAborted();
	await router.actions.navigate( url, {
		html,
		replace: shouldReplace(),
		force: true,
		loadingAnimation: false,
		screenReaderAnnouncement: false,
	} );
	needsWholePages ||= !! misfit && ! fitsPage( misfit );
}
