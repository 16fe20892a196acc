/**
 * The store behind a Search block's suggestions. Every page loads it, so it
 * holds only what is needed before a box has the focus; ../lazy has the rest.
 */
import {
	getConfig,
	getContext,
	getElement,
	store,
	withSyncEvent,
} from '@wordpress/interactivity';
import type { Box, Config } from '../lazy/box';

const SHORTCUT_OFF = 'flyleaf-shortcut-off';

let lazy: typeof import( '../lazy' ) | undefined;

async function handle( event: Event ) {
	const { box } = getContext< { box: Box } >();
	const config = getConfig() as Config;
	try {
		// Once it is loaded nothing is awaited, so that a key's default can be prevented.
		lazy ??= await import( 'flyleaf/search/suggest/lazy' );
	} catch {
		// The box is still an ordinary form.
	}
	lazy?.handle( event, box, config );
}

// A browser may refuse all storage.
function withStorage( work: ( storage: Storage ) => unknown ) {
	try {
		return work( window.localStorage );
	} catch {}
}

const { state } = store( 'flyleaf/suggest', {
	state: {
		hasKeyboard: true,
		isShortcutOn: ! withStorage( ( storage ) => storage[ SHORTCUT_OFF ] ),
	},
} );

store( 'flyleaf/suggest', {
	state: {
		get shortcut(): string | null {
			return state.isShortcutOn ? '/' : null;
		},
	},
	actions: {
		handle: withSyncEvent( handle ),
		toggleShortcut() {
			state.isShortcutOn = ! state.isShortcutOn;
			withStorage( ( storage ) =>
				storage.setItem( SHORTCUT_OFF, state.isShortcutOn ? '' : '1' )
			);
		},
	},
	callbacks: {
		// The visitor may have reached the box before this script did.
		catchUp() {
			const { ref } = getElement();
			if ( ref?.matches( ':focus' ) ) {
				ref.dispatchEvent( new Event( 'focus' ) );
			}
		},
	},
} );

document.addEventListener( 'keydown', ( event ) => {
	const target = event.composedPath()[ 0 ] as HTMLElement;
	if (
		event.key !== '/' ||
		! state.isShortcutOn ||
		event.defaultPrevented ||
		event.metaKey ||
		// Some keyboards type a slash with AltGr, which is Ctrl and Alt.
		event.ctrlKey !== event.altKey ||
		target.isContentEditable ||
		target.closest( 'input, textarea, select, dialog, [aria-modal=true]' )
	) {
		return;
	}

	for ( const input of document.querySelectorAll< HTMLElement >(
		'.flyleaf-suggest [role=combobox]'
	) ) {
		// "Button only" shows its box when the button is pressed.
		if ( input.ariaHidden === 'true' ) {
			input.parentElement?.querySelector( 'button' )?.click();
		}
		input.focus();
		if ( input.matches( ':focus' ) ) {
			return event.preventDefault();
		}
	}
} );
