/**
 * What a loop's controls do. The URL is the state: each action works out a URL and asks the server for it.
 */
import { store } from '@wordpress/interactivity';
import { preserveFocus } from './focus';
import { isAnswered, load, show } from './navigation';
import { Pacer } from './pacer';
import type { SearchContext, State } from './state';
import { formUrl, mergeUrls } from './urls';

export { loadRouter } from './navigation';

interface Visit {
	loop: number;
	url: string;
	/** Whether it is a search from the box, and not a link. */
	isTyped?: boolean;
	/** Whether it is a link, or carries one along. */
	hasLink?: boolean;
	/** The text, while the visitor may type more. */
	unfinished?: string;
}

const { state } = store< { state: State } >( 'flyleaf/search' );

const [ page ] = performance.getEntriesByType(
	'navigation'
) as PerformanceNavigationTiming[];
const pacer = new Pacer( page ? page.responseStart - page.requestStart : 0 );

/** Dimming the results repaints them, which a quick answer should not wait for. */
const DIM_DELAY = 200;

let dimming: number | undefined;
let current: AbortController | undefined;
let failedVisit: Visit | undefined;
/** The last visit, until it is shown. The page's links do not include it yet. */
let pending: ( Visit & { from: string } ) | undefined;
/** The history entry of the search in progress. Each key replaces it. */
let searchEntry: string | undefined;

export function type(
	form: HTMLFormElement,
	{ loop, param, starting }: SearchContext,
	unfinished?: string
) {
	const url = formUrl( form, { [ param ]: starting } );
	const typed = { loop, url, isTyped: true, unfinished };
	if ( pending?.hasLink && pending.from === window.location.href ) {
		const merged = mergeUrls( url, pending.from, pending.url, param );
		return visit( { ...typed, url: merged, hasLink: true } );
	}
	return visit( typed );
}

export async function submit( form: HTMLFormElement, context: SearchContext ) {
	await type( form, context );
	endSearch();
}

export function endSearch() {
	searchEntry = undefined;
}

export async function follow( link: HTMLAnchorElement, loop: number ) {
	const url =
		! link.hasAttribute( 'data-clears' ) &&
		pending?.from === window.location.href
			? mergeUrls( link.href, pending.from, pending.url )
			: link.href;
	const restoreFocus = preserveFocus( link );
	await visit( { loop, url, hasLink: true } );
	restoreFocus();
}

export function retry() {
	if ( failedVisit ) {
		visit( { ...failedVisit, unfinished: undefined } );
	}
}

// A request that is running goes on: its answer is kept, in case the visitor deletes back to it.
export function cancel() {
	current?.abort();
	stopDimming();
	state.failedLoop = null;
}

async function visit( next: Visit ) {
	const { loop, url, isTyped, unfinished } = next;
	cancel();
	const { signal } = ( current = new AbortController() );
	const from = window.location.href;
	pending = { ...next, from };
	if ( url === from ) {
		return;
	}

	// Asked again later: the previous key's entry may be just about to be made.
	const continued = searchEntry === from;
	const shouldReplace = () =>
		!! isTyped && ( continued || searchEntry === window.location.href );
	try {
		if ( unfinished !== undefined && ! isAnswered( url ) ) {
			await pacer.wait( unfinished );
		}
		signal.throwIfAborted();
		if ( ! isAnswered( url ) ) {
			dimming = window.setTimeout(
				() => ( state.loadingLoop = loop ),
				DIM_DELAY
			);
			await pacer.send( url, ( request ) => load( url, request ) );
		}
		await show( url, signal, shouldReplace );
		searchEntry = isTyped ? url : undefined;
		if ( ! isTyped && ! signal.aborted ) {
			// The link has carried the text along, or cleared it.
			state.typed = {};
		}
	} catch {
		if ( ! signal.aborted ) {
			failedVisit = next;
			state.failedLoop = loop;
		}
	}
	if ( ! signal.aborted ) {
		stopDimming();
	}
}

function stopDimming() {
	window.clearTimeout( dimming );
	state.loadingLoop = null;
}

window.addEventListener( 'popstate', () => {
	cancel();
	pending = undefined;
	searchEntry = undefined;
	state.typed = {};
} );

// On Back, WebKit resets an input that has `autocomplete="off"` to its default.
window.addEventListener( 'pagehide', () => {
	for ( const box of document.querySelectorAll< HTMLInputElement >(
		'.flyleaf-instant-search [type=search]'
	) ) {
		box.defaultValue = box.value;
	}
} );
