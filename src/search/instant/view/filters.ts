/**
 * Click, focus and closing behaviour for the filters' links and dropdowns.
 */
const OPEN_DROPDOWN = '.flyleaf-filter.is-dropdown details[open]';
const CONTROLS =
	':is(.flyleaf-filter, .flyleaf-active-filters) :is(summary, a)';

// Returns the clicked link, unless the click would open another tab.
export function getClickedLink( event: MouseEvent ) {
	const isModified =
		event.button ||
		event.metaKey ||
		event.ctrlKey ||
		event.altKey ||
		event.shiftKey;
	return isModified ? null : ( event.target as Element ).closest( 'a' );
}

// Closes the dropdown of a link, unless several of its choices can be made.
export function closeAfterChoice( link: Element ) {
	if ( ! link.closest( '.wp-block-flyleaf-term-filter' ) ) {
		close( link.closest( OPEN_DROPDOWN ) );
	}
}

// Returns a function that puts the focus nearby, if an update has dropped or moved the link.
export function preserveFocus( link: Element ) {
	const { textContent, ownerDocument: page } = link;
	const block = link.closest( '[data-wp-interactive]' );
	const loop = link.closest< HTMLElement >( '[data-wp-router-region]' );

	return () => {
		const focused = page.activeElement;
		if ( ! loop || ( focused !== page.body && focused !== link ) ) {
			return;
		}
		const controls = [
			...loop.querySelectorAll< HTMLElement >( CONTROLS ),
		];
		const near = controls.filter( ( each ) => block?.contains( each ) );
		const same = near.filter(
			( each ) => each.textContent === textContent
		);

		// A link in a collapsed list cannot take the focus.
		for ( const next of [ ...same, ...near, ...controls ] ) {
			next.focus();
			if ( page.activeElement === next ) {
				return;
			}
		}
		loop.tabIndex = -1;
		loop.focus( { preventScroll: true } );
	};
}

function close( dropdown: Element | null ) {
	if ( dropdown?.contains( dropdown.ownerDocument.activeElement ) ) {
		dropdown.querySelector( 'summary' )?.focus();
	}
	dropdown?.removeAttribute( 'open' );
}

export function closeDropdownsOnBlur() {
	document.addEventListener( 'focusin', ( { target } ) => {
		const dropdown = document.querySelector( OPEN_DROPDOWN );
		// Safari focuses an ancestor, such as `main`, when a link is pressed.
		const isAround = ( target as Node ).contains( dropdown );
		if ( ! dropdown?.contains( target as Node ) && ! isAround ) {
			dropdown?.removeAttribute( 'open' );
		}
	} );
	document.addEventListener( 'pointerdown', ( { target } ) => {
		const dropdown = document.querySelector( OPEN_DROPDOWN );
		if ( ! dropdown?.contains( target as Node ) ) {
			dropdown?.removeAttribute( 'open' );
		}
	} );
	document.addEventListener( 'keydown', ( { key } ) => {
		if ( key === 'Escape' ) {
			close( document.querySelector( OPEN_DROPDOWN ) );
		}
	} );
}
