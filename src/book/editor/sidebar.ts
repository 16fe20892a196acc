/**
 * Opens the Book details sidebar from elsewhere in the editor.
 */
import { store as blockEditorStore } from '@wordpress/block-editor';
import { dispatch, select } from '@wordpress/data';

import { selectedOtherBook } from './card-blocks';

export const SIDEBAR_NAME = 'book-details';
export const SIDEBAR_CLASS = 'flyleaf-book-sidebar';

/** The sidebar takes a few frames to appear. */
const MAX_FRAMES = 60;

const SCROLLERS = [
	'.interface-complementary-area',
	'.interface-interface-skeleton__sidebar',
];

interface InterfaceActions {
	enableComplementaryArea: ( scope: string, area: string ) => void;
}

// Opens it on the post's own fields.
export function openSidebar() {
	if ( selectedOtherBook( select ) ) {
		void dispatch( blockEditorStore ).clearSelectedBlock();
	}
	// WordPress has no script handle for this store's package. Core prefixes a sidebar's name with its plugin's.
	(
		dispatch( 'core/interface' ) as InterfaceActions
	 ).enableComplementaryArea( 'core', `flyleaf/${ SIDEBAR_NAME }` );
}

export function goToFields() {
	openSidebar();
	focusInput( '.flyleaf-field', MAX_FRAMES );
}

export function goToField( name: string ) {
	openSidebar();
	focusInput( `[data-field="${ name }"]`, MAX_FRAMES );
}

function focusInput( field: string, framesLeft: number ) {
	const input = document.querySelector< HTMLElement >(
		`.${ SIDEBAR_CLASS } ${ field } input`
	);
	if ( input ) {
		// Letting the browser scroll to it while the sidebar slides in would shift the whole editor.
		input.focus( { preventScroll: true } );
		scrollToMiddle( input );
	} else if ( framesLeft ) {
		requestAnimationFrame( () => focusInput( field, framesLeft - 1 ) );
	}
}

// Which of the sidebar's wrappers scrolls depends on the screen's width.
function scrollToMiddle( input: HTMLElement ) {
	for ( const wrapper of SCROLLERS ) {
		const distance =
			input.getBoundingClientRect().top - window.innerHeight / 2;
		input.closest( wrapper )?.scrollBy( 0, distance );
	}
}
