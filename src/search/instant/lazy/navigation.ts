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
	parse,
	sheetsAround,
} from './fragment';
import { hiddenLoops, holdPlace, keepHidden } from './place';
import { adoptStyles, sheetsOf } from './styles';

export const loadRouter = () => import( '@wordpress/interactivity-router' );

interface Answer {
	/** Absent for the first page, which the router has. */
	html?: string;
	isFragment?: boolean;
	/** Its stylesheets, so that it is not parsed again. */
	sheets?: Element[];
	/** The fragment that this whole page replaces. */
	misfit?: Document;
	/** Whether one of its posts needs a script. See class-scripts.php. */
	needsReload?: boolean;
	/** The ids of its loops that are hidden. */
	hidden?: number[];
}

interface ShowOptions {
	/** Whether to replace the current history entry. */
	shouldReplace: () => boolean;
	/** What stays where it is on the screen. */
	anchor: Element | null;
	/** Whether the loops that are hidden stay so. */
	keepsHidden: boolean;
}

const MAX_ANSWERS = 50;

/** The responses so far, by address. */
const answers = new Map< string, Answer >( [ [ window.location.href, {} ] ] );

/** Set once a whole page has failed to supply what a fragment lacked. */
let needsWholePages = false;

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
async function request( url: string, signal: AbortSignal ): Promise< Answer > {
	const isWhole = needsWholePages || ! hasOnlyLoops();
	const html = await fetchHtml( isWhole ? url : fragmentUrl( url ), signal );
	const answer = parse( html );

	if ( answer.querySelector( '[data-flyleaf-reloads]' ) ) {
		return { needsReload: true };
	}

	// A redirect or a cache may have dropped the parameter.
	if ( ! isFragment( answer ) || fitsPage( answer ) ) {
		return {
			html,
			isFragment: isFragment( answer ),
			sheets: sheetsOf( answer ),
			hidden: hiddenLoops( answer ),
		};
	}

	const page = await fetchHtml( url, signal );
	return { html: page, sheets: sheetsOf( parse( page ) ), misfit: answer };
}

export const isAnswered = ( url: string ) => answers.has( url );

export const needsReload = ( url: string ) => answers.get( url )?.needsReload;

export const hidesLoop = ( url: string, loop: number ) =>
	answers.get( url )?.hidden?.includes( loop );

export async function load( url: string, signal: AbortSignal ) {
	answers.set( url, await request( url, signal ) );
	if ( answers.size > MAX_ANSWERS ) {
		// The oldest but one: the first page takes no room.
		answers.delete( [ ...answers.keys() ][ 1 ] );
	}
}

/**
 * Shows a response.
 *
 * @param url     An address that isAnswered().
 * @param signal  Stops it from being shown.
 * @param options How to show it.
 */
export async function show(
	url: string,
	signal: AbortSignal,
	options: ShowOptions
) {
	const { misfit, sheets = [], ...answer } = answers.get( url ) ?? {};
	const router = await loadRouter();
	const html = answer.isFragment ? toFullPage( answer.html! ) : answer.html;
	await adoptStyles(
		sheets,
		answer.isFragment ? sheetsAround().before.at( -1 ) : undefined
	);

	signal.throwIfAborted();
	const restorePlace = holdPlace( options.anchor );
	await router.actions.navigate( url, {
		html: html && options.keepsHidden ? keepHidden( html ) : html,
		replace: options.shouldReplace(),
		force: !! html,
		loadingAnimation: false,
		screenReaderAnnouncement: false,
	} );
	restorePlace();
	needsWholePages ||= !! misfit && ! fitsPage( misfit );
}
