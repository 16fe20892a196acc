/**
 * Opens the Book details sidebar from elsewhere in the editor.
 */
import { dispatch } from '@wordpress/data';

export const SIDEBAR_NAME = 'book-details';
export const SIDEBAR_CLASS = 'flyleaf-book-sidebar';

/** The sidebar takes a few frames to appear. */
const MAX_FRAMES = 60;

interface InterfaceActions {
	enableComplementaryArea: ( scope: string, area: string ) => void;
}

export function openSidebar() {
	// WordPress has no script handle for this store's package. Core prefixes a sidebar's name with its plugin's.
	(
		dispatch( 'core/interface' ) as InterfaceActions
	 ).enableComplementaryArea( 'core', `flyleaf/${ SIDEBAR_NAME }` );
}

export function goToFields() {
	openSidebar();
	focusFirstField( MAX_FRAMES );
}

function focusFirstField( framesLeft: number ) {
	const input = document.querySelector< HTMLElement >(
		`.${ SIDEBAR_CLASS } .flyleaf-field input`
	);
	if ( input ) {
		// Scrolling to it while the sidebar slides in would shift the whole editor.
		input.focus( { preventScroll: true } );
	} else if ( framesLeft ) {
		requestAnimationFrame( () => focusFirstField( framesLeft - 1 ) );
	}
}
