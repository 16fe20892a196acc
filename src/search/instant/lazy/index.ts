/**
 * What a loop's controls do. The URL is the state: each action works out a URL and asks the server for it.
 */
import { store } from '@wordpress/interactivity';
import { preserveFocus } from './focus';
import { hidesLoop, isAnswered, load, needsReload, show } from './navigation';
import { Pacer } from './pacer';
import type { SearchContext, State } from './state';
import { formUrl, mergeUrls } from './urls';

export { loadRouter } from './navigation';

interface Visit {
	loop: number;
	url: string;
	/** What stays where it is on the screen. */
	anchor: Element | null;
	/** The box's text, if it is a search and not a link. */
	text?: string;
	/** Whether the visitor may type more. */
	isUnfinished?: boolean;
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
	isUnfinished?: boolean
) {
	const url = withPending( formUrl( form, { [ param ]: starting } ), [
		param,
	] );
	const text = new FormData( form ).get( param ) as string;
	return visit( { loop, url, anchor: form, text, isUnfinished } );
}

export async function submit( form: HTMLFormElement, context: SearchContext ) {
	await type( form, context );
	endSearch();
}

export function endSearch() {
	searchEntry = undefined;
}

export async function follow( link: HTMLAnchorElement, loop: number ) {
	const url = withPending( link.href, link.dataset.clears?.split( ' ' ) );
	const restoreFocus = preserveFocus( link );
	await visit( { loop, url, anchor: link.closest( '.wp-block-query' ) } );
	restoreFocus();
}

// Keeps what the visitor has asked of any loop since the page was last updated.
const withPending = ( url: string, own?: string[] ) =>
	pending?.from === window.location.href
		? mergeUrls( url, pending.from, pending.url, own )
		: url;

export function retry() {
	if ( failedVisit ) {
		visit( { ...failedVisit, isUnfinished: false } );
	}
}

// A request that is running goes on: its answer is kept, in case the visitor deletes back to it.
export function cancel() {
	current?.abort();
	stopDimming();
	state.failedLoop = null;
}

async function visit( next: Visit ) {
	const { loop, url, anchor, text, isUnfinished } = next;
	const isTyped = text !== undefined;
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
		isTyped && ( continued || searchEntry === window.location.href );
	try {
		if ( isUnfinished && ! isAnswered( url ) ) {
			await pacer.wait( text! );
		}
		signal.throwIfAborted();
		if ( ! isAnswered( url ) ) {
			dimming = window.setTimeout(
				() => ( state.loadingLoop = loop ),
				DIM_DELAY
			);
			await pacer.send( url, ( request ) => load( url, request ) );
		}
		if ( needsReload( url ) ) {
			signal.throwIfAborted();
			state.mustReload = true;
			if ( ! isUnfinished ) {
				window.location.assign( url );
			}
		} else if ( ! ( isUnfinished && hidesLoop( url, loop ) ) ) {
			// An emptied box may leave its loop nothing to show, and must not vanish before the next key.
			await show( url, signal, {
				shouldReplace,
				anchor,
				keepsHidden: !! text,
			} );
			searchEntry = isTyped ? url : undefined;
			if ( ! signal.aborted ) {
				pending = undefined;
				// A link has carried the text along, or cleared it.
				state.typed = isTyped ? state.typed : {};
			}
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
