/**
 * Closes a filter's dropdown when the visitor leaves it.
 */
const OPEN_DROPDOWN = '.flyleaf-filter.is-dropdown details[open]';

// Closes the dropdown of a link, unless several of its choices can be made.
export function closeAfterChoice( link: Element ) {
	if ( ! link.closest( '.wp-block-flyleaf-term-filter' ) ) {
		close( link.closest( OPEN_DROPDOWN ) );
	}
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
