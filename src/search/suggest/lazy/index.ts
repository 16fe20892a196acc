/**
 * The combobox's behaviour. The focus stays in the input, and `aria-activedescendant` names the chosen row.
 */
import type { Box, Config } from './box';
import { listOptions, noteFor } from './options';
import { askServer, fromCatalogue, loadCatalogue } from './source';
import type { Suggestions } from '../engine/library';

export function handle( event: Event, box: Box, config: Config ) {
	const target = event.target as HTMLElement;
	const input = target
		.closest( '.flyleaf-suggest' )
		?.querySelector< HTMLInputElement >( '[role=combobox]' );
	if ( ! input ) {
		return;
	}

	switch ( event.type ) {
		case 'focus':
			loadCatalogue( config ).then( ( hasArrived ) => {
				// The list must not change under a visitor who is choosing from it.
				if ( hasArrived && box.isOpen && ! box.activeId ) {
					update( input, box, config );
				}
			} );
			return update( input, box, config );
		case 'input':
			return update( input, box, config );
		case 'keydown':
			return onKey( event as KeyboardEvent, input, box, config );
		case 'blur':
			return close( box );
		case 'mousedown':
			// Keeps the focus in the input.
			return event.preventDefault();
		case 'click':
			return choose(
				target.closest( '[role=option]' )?.id,
				event as MouseEvent,
				input,
				box
			);
	}
}

function onKey(
	event: KeyboardEvent,
	input: HTMLInputElement,
	box: Box,
	config: Config
) {
	const step = { ArrowDown: 1, ArrowUp: -1 }[ event.key ];
	if ( event.isComposing ) {
		return;
	}

	if ( step ) {
		event.preventDefault();
		if ( ! box.isOpen ) {
			update( input, box, config );
		}
		if ( box.isOpen && ! event.altKey ) {
			move( box, step );
		}
	} else if ( event.key === 'Enter' && box.activeId ) {
		event.preventDefault();
		choose( box.activeId, event, input, box );
	} else if ( event.key === 'Escape' && box.isOpen ) {
		// Otherwise it would also clear the text, and close a menu around the box.
		event.preventDefault();
		event.stopPropagation();
		close( box );
	} else if ( /^(Arrow(Left|Right)|Home|End)$/.test( event.key ) ) {
		box.activeId = null;
	}
}

// Past either end of the list is the text itself.
function move( box: Box, step: number ) {
	const ids = [ null, ...box.options.map( ( { id } ) => id ) ];
	box.activeId = ids.at(
		( ids.indexOf( box.activeId ) + step ) % ids.length
	) as string | null;
	document
		.getElementById( box.activeId ?? '' )
		?.scrollIntoView( { block: 'nearest' } );
}

function choose(
	id: string | undefined,
	{ ctrlKey, metaKey }: MouseEvent | KeyboardEvent,
	input: HTMLInputElement,
	box: Box
) {
	const option = box.options.find( ( each ) => each.id === id );
	if ( option?.url && ( ctrlKey || metaKey ) ) {
		window.open( option.url );
	} else if ( option?.url ) {
		close( box );
		window.location.assign( option.url );
	} else if ( option ) {
		input.form?.requestSubmit();
	}
}

function close( box: Box ) {
	Object.assign( box, { isOpen: false, activeId: null, status: '' } );
}

async function update( input: HTMLInputElement, box: Box, config: Config ) {
	const text = input.value.trim();
	if ( ! text || ! input.matches( ':focus' ) ) {
		return close( box );
	}

	const found = fromCatalogue( text );
	// Until the server answers, an open list keeps its rows.
	if ( found || ! box.isOpen ) {
		show( box, config, found );
		keepOnScreen( input );
	}
	box.activeId = null;
	if ( found ) {
		return;
	}

	const answer = await askServer( text, config );
	if ( box.isOpen && input.value.trim() === text && answer !== null ) {
		show( box, config, answer );
	}
}

function show( box: Box, config: Config, found?: Suggestions ) {
	const options = listOptions( box.id, config, found );
	const note = found ? noteFor( found, config ) : '';
	const count = config.text.count.replace( '%s', `${ options.length - 1 }` );

	Object.assign( box, {
		isOpen: true,
		options,
		note,
		status: `${ note } ${ options.length > 1 ? count : '' }`.trim(),
		activeId: options.find( ( { id } ) => id === box.activeId )?.id ?? null,
	} );
}

// The list is wider than a small box, and opens towards the middle of the page.
function keepOnScreen( input: HTMLInputElement ) {
	const { left, right } = input.getBoundingClientRect();
	input.parentElement?.toggleAttribute(
		'data-opens-left',
		left + right > document.documentElement.clientWidth
	);
}
