/**
 * The combobox's behaviour. The focus stays in the input, and `aria-activedescendant` names the chosen row.
 */
import type { Suggestions } from '../engine/library';
import type { Box, Config } from './box';
import { listOptions, noteFor } from './options';
import { fillRows } from './rows';
import { askServer, fromCatalogue, loadCatalogue } from './source';

interface Combobox {
	input: HTMLInputElement;
	list: HTMLElement;
	box: Box;
	config: Config;
}

/** While an open list waits for its first suggestions, the arrow key's step to take once they arrive, or 0. */
let awaitedStep: number | undefined;

// The list must not change under a visitor who is choosing from it.
const canChange = ( box: Box ) => box.isOpen && ! box.activeId;

export function handle( event: Event, box: Box, config: Config ) {
	const target = event.target as HTMLElement;
	const form = target.closest( '.flyleaf-suggest' )!;
	const combobox: Combobox = {
		input: form.querySelector( '[role=combobox]' )!,
		list: form.querySelector( '[role=listbox]' )!,
		box,
		config,
	};

	switch ( event.type ) {
		case 'focus':
			loadCatalogue( config ).then( ( hasArrived ) => {
				if ( hasArrived && canChange( box ) ) {
					update( combobox );
				}
			} );
			return update( combobox );
		case 'input':
			// On Back, WebKit resets an input that has `autocomplete="off"` to its default.
			combobox.input.defaultValue = combobox.input.value;
			return update( combobox, ( event as InputEvent ).isComposing );
		case 'keydown':
			return onKey( combobox, event as KeyboardEvent );
		case 'blur':
			return close( combobox );
		case 'mousedown':
			// Keeps the focus in the input.
			return event.preventDefault();
		case 'click':
			return choose(
				combobox,
				target.closest( '[role=option]' ),
				event as MouseEvent
			);
	}
}

function onKey( combobox: Combobox, event: KeyboardEvent ) {
	if ( event.isComposing ) {
		return;
	}

	const { box, list } = combobox;
	const step = { ArrowDown: 1, ArrowUp: -1 }[ event.key ];

	if ( step ) {
		event.preventDefault();
		if ( ! box.isOpen ) {
			update( combobox );
		}
		// With Alt, the key only opens the list.
		if ( box.isOpen && ! event.altKey ) {
			move( combobox, step );
		}
	} else if ( event.key === 'Enter' && box.activeId ) {
		event.preventDefault();
		choose( combobox, list.querySelector( '[aria-selected]' ), event );
	} else if ( event.key === 'Escape' && box.isOpen ) {
		// Otherwise it would also clear the text, and close a menu around the box.
		event.preventDefault();
		event.stopPropagation();
		close( combobox );
	} else if ( /^(Arrow(Left|Right)|Home|End)$/.test( event.key ) ) {
		activate( combobox );
	}
}

function move( combobox: Combobox, step: number ) {
	if ( awaitedStep !== undefined ) {
		awaitedStep = step;
		return;
	}

	// Past either end of the list is the text itself.
	const rows = [ null, ...combobox.list.children ];
	const active = rows.findIndex(
		( row ) => ( row?.id ?? null ) === combobox.box.activeId
	);
	activate( combobox, rows.at( ( active + step ) % rows.length ) );
}

function activate( { box, list }: Combobox, row?: Element | null ) {
	awaitedStep &&= 0;
	list.querySelector( '[aria-selected]' )?.removeAttribute( 'aria-selected' );
	box.activeId = row?.id ?? null;
	row?.setAttribute( 'aria-selected', 'true' );
	// A list that has just been opened is not yet on screen.
	requestAnimationFrame( () => row?.scrollIntoView( { block: 'nearest' } ) );
}

function choose(
	combobox: Combobox,
	row: HTMLElement | null,
	{ ctrlKey, metaKey }: MouseEvent | KeyboardEvent
) {
	const url = row?.dataset.url;
	if ( url && ( ctrlKey || metaKey ) ) {
		window.open( url );
	} else if ( url ) {
		close( combobox );
		window.location.assign( url );
	} else if ( row ) {
		combobox.input.form?.requestSubmit();
	}
}

function close( combobox: Combobox ) {
	activate( combobox );
	Object.assign( combobox.box, { isOpen: false, status: '' } );
}

async function update( combobox: Combobox, isComposing = false ) {
	const { input, box, config } = combobox;
	const text = input.value.trim();
	if ( ! text || ! input.matches( ':focus' ) ) {
		return close( combobox );
	}

	const found = fromCatalogue( text );
	if ( found ) {
		// Half a Korean syllable matches nothing.
		return isComposing && ! found.books.length
			? activate( combobox )
			: show( combobox, found );
	}

	// Until the server answers, an open list keeps its rows.
	if ( box.isOpen ) {
		activate( combobox );
	} else {
		show( combobox );
		awaitedStep = 0;
	}
	const answer = await askServer( text, config );
	if ( canChange( box ) && input.value.trim() === text && answer !== null ) {
		show( combobox, answer );
	}
}

function show( combobox: Combobox, found?: Suggestions ) {
	const { input, list, box, config } = combobox;
	const step = awaitedStep;
	const options = listOptions( config, found );
	const note = found ? noteFor( found, config ) : '';
	const count = config.text.count.replace( '%s', `${ options.length - 1 }` );

	if ( ! box.isOpen ) {
		// The list is wider than a small box, and opens towards the middle of the page.
		const { left, right } = input.getBoundingClientRect();
		box.opensLeft = left + right > document.documentElement.clientWidth;
	}
	activate( combobox );
	fillRows( list, options );
	Object.assign( box, {
		isOpen: true,
		note,
		status: `${ note } ${ options.length > 1 ? count : '' }`.trim(),
	} );

	awaitedStep = undefined;
	if ( step ) {
		move( combobox, step );
	}
}
