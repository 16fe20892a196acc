/**
 * The store behind a loop's search box and filters. It holds only what is
 * needed before the visitor uses one; ../lazy has the rest.
 */
import {
	getConfig,
	getContext,
	getServerContext,
	store,
	withSyncEvent,
} from '@wordpress/interactivity';
import type { LoopContext, SearchContext, State } from '../lazy/state';
import { closeAfterChoice, closeDropdownsOnBlur } from './dropdowns';

const load = () => import( 'flyleaf/search/instant/lazy' );

// Taken before the getters are added: on a page that has hydrated already, they run at once.
const { state } = store< { state: State } >( 'flyleaf/search', {
	state: {
		typed: {},
		mustReload: !! getConfig( 'core/router' ).clientNavigationDisabled,
		loadingLoop: null,
		failedLoop: null,
	},
} );

store( 'flyleaf/search', {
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
		// If this fails, the controls fall back to being a form and links.
		preload() {
			load()
				.then( ( { loadRouter } ) => loadRouter() )
				.catch( () => {} );
		},
		type( { target, isComposing }: InputEvent ) {
			const { name, value, form } = target as HTMLInputElement;
			const context = getServerContext< SearchContext >();
			state.typed[ name ] = value;
			load().then(
				( { cancel, type } ) =>
					isComposing || state.mustReload
						? cancel()
						: type( form!, context, true ),
				() => {}
			);
		},
		submitSearch: withSyncEvent( ( event: SubmitEvent ) => {
			if ( state.mustReload ) {
				return;
			}
			const form = event.target as HTMLFormElement;
			const context = getServerContext< SearchContext >();
			event.preventDefault();
			load().then(
				( { submit } ) => submit( form, context ),
				() => form.submit()
			);
		} ),
		endSearch() {
			load().then(
				( { endSearch } ) => endSearch(),
				() => {}
			);
		},
		follow: withSyncEvent( ( event: MouseEvent ) => {
			const link = getClickedLink( event );
			const { loop } = getContext< LoopContext >();
			if ( link && ! state.mustReload ) {
				event.preventDefault();
				closeAfterChoice( link );
				load().then(
					( { follow } ) => follow( link, loop ),
					() => window.location.assign( link.href )
				);
			}
		} ),
		retry() {
			load().then( ( { retry } ) => retry() );
		},
	},
} );

// Returns the clicked link, unless the click would open another tab.
function getClickedLink( event: MouseEvent ) {
	const isModified =
		event.button ||
		event.metaKey ||
		event.ctrlKey ||
		event.altKey ||
		event.shiftKey;
	return isModified ? null : ( event.target as Element ).closest( 'a' );
}

closeDropdownsOnBlur();
