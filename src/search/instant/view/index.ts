/**
 * The store behind a loop's search box and filters. The URL is the state:
 * each action works out a URL and asks the server for it.
 */
import {
	getContext,
	getServerContext,
	store,
	withSyncEvent,
} from '@wordpress/interactivity';
import {
	closeDropdownsOnBlur,
	closeAfterChoice,
	preserveFocus,
	getClickedLink,
} from './filters';
import { loadRouter, show } from './navigation';
import { formUrl, mergeUrls } from './urls';

interface LoopContext {
	loop: number;
}

interface SearchContext extends LoopContext {
	/** The URL parameter that holds the text. */
	param: string;
	/** The text that the server searched for. */
	text: string;
	/** What the loop searches for when the URL has no text. */
	starting: string;
}

interface Visit {
	loop: number;
	url: string;
	/** The search parameter, if typing caused the visit. */
	typedIn?: string;
	delay?: number;
}

/** Long enough to merge a burst of keys, short enough to feel immediate. */
const TYPING_DELAY = 60;

let request: AbortController | undefined;
let failedVisit: Visit | undefined;
/** The last visit, until it is shown. The page's links do not include it yet. */
let pending: { from: string; url: string } | undefined;
/** The history entry of the search in progress. Each key replaces it. */
let searchEntry: string | undefined;

// Taken before the getters are added: on a page that has hydrated already, they run at once.
const { state } = store( 'flyleaf/search', {
	state: {
		/** By parameter. It wins over the server's text, which may be a key behind. */
		typed: {} as Record< string, string >,
		loadingLoop: null as number | null,
		failedLoop: null as number | null,
	},
} );

const { actions } = store( 'flyleaf/search', {
	state: {
		get searchText(): string {
			const { param, text } = getServerContext< SearchContext >();
			return state.typed[ param ] ?? text;
		},
		get isLoading(): boolean {
			return state.loadingLoop === getContext< LoopContext >().loop;
		},
		get hasFailed(): boolean {
			return state.failedLoop === getContext< LoopContext >().loop;
		},
	},
	actions: {
		loadRouter() {
			// A failure shows when the first search needs the router.
			loadRouter().catch( () => {} );
		},
		type( event: InputEvent ) {
			const input = event.target as HTMLInputElement;
			state.typed[ input.name ] = input.value;
			if ( event.isComposing ) {
				cancel();
			} else if ( input.form ) {
				search( input.form, TYPING_DELAY );
			}
		},
		submitSearch: withSyncEvent( function* ( event: SubmitEvent ) {
			event.preventDefault();
			yield search( event.target as HTMLFormElement, 0 );
			actions.endSearch();
		} ),
		endSearch() {
			searchEntry = undefined;
		},
		follow: withSyncEvent( function* ( event: MouseEvent ) {
			const link = getClickedLink( event );
			if ( ! link ) {
				return;
			}
			event.preventDefault();

			const { loop } = getContext< LoopContext >();
			const clears = link.hasAttribute( 'data-clears' );
			const url =
				! clears && pending?.from === window.location.href
					? mergeUrls( link.href, pending.from, pending.url )
					: link.href;
			const restoreFocus = preserveFocus( link );
			closeAfterChoice( link );
			yield actions.visit( { loop, url } );
			restoreFocus();
		} ),
		*retry(): Generator {
			if ( failedVisit ) {
				yield actions.visit( { ...failedVisit, delay: 0 } );
			}
		},
		*visit( visit: Visit ): Generator {
			cancel();
			const { signal } = ( request = new AbortController() );
			const from = window.location.href;
			pending = { from, url: visit.url };
			if ( visit.url === from ) {
				return;
			}

			// Asked again later: the previous key's entry may be just about to be made.
			const continued = searchEntry === from;
			const shouldReplace = () =>
				!! visit.typedIn &&
				( continued || searchEntry === window.location.href );
			try {
				yield new Promise( ( done ) =>
					setTimeout( done, visit.delay )
				);
				signal.throwIfAborted();
				state.loadingLoop = visit.loop;
				yield show( visit.url, { signal, shouldReplace } );
				searchEntry = visit.typedIn ? visit.url : undefined;
				if ( ! visit.typedIn && ! signal.aborted ) {
					// The link has carried the text along, or cleared it.
					state.typed = {};
				}
			} catch {
				if ( ! signal.aborted ) {
					failedVisit = visit;
					state.failedLoop = visit.loop;
				}
			}
			if ( ! signal.aborted ) {
				state.loadingLoop = null;
			}
		},
	},
} );

function search( form: HTMLFormElement, delay: number ) {
	const { loop, param, starting } = getServerContext< SearchContext >();
	const url = formUrl( form, { [ param ]: starting } );
	return actions.visit( { loop, url, typedIn: param, delay } );
}

function cancel() {
	request?.abort();
	state.loadingLoop = null;
	state.failedLoop = null;
}

closeDropdownsOnBlur();

window.addEventListener( 'popstate', () => {
	cancel();
	pending = undefined;
	searchEntry = undefined;
	state.typed = {};
} );
