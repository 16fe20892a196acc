/**
 * The Book box's script. Here, it turns the inputs for an image's ID into pickers.
 */
import { chooseImage, hasMediaDialog } from '../../editor/choose-image';
import { watchChanges } from './autosave';

function setUp( picker: HTMLElement ) {
	const input = picker.parentElement?.querySelector( 'input' );
	const preview = picker.querySelector( 'img' );
	// Invalid text stays in view, to be corrected.
	if ( ! input || ! preview || input.hasAttribute( 'aria-invalid' ) ) {
		return;
	}

	const [ choose, remove ] = picker.querySelectorAll( 'button' );
	const show = ( id: string, url?: string ) => {
		input.value = id;
		input.dispatchEvent( new Event( 'input', { bubbles: true } ) );
		preview.hidden = ! id;
		remove.hidden = ! id;
		if ( url ) {
			preview.src = url;
		}
	};

	choose.addEventListener( 'click', () =>
		chooseImage( picker.getAttribute( 'aria-label' ) ?? '', ( image ) =>
			show( String( image.id ), image.sizes?.medium?.url ?? image.url )
		)
	);
	remove.addEventListener( 'click', () => {
		show( '' );
		choose.focus();
	} );
	input.hidden = true;
	picker.hidden = false;
}

// Core's media scripts may come after this one.
document.addEventListener( 'DOMContentLoaded', () => {
	const box = document.querySelector< HTMLElement >( '.flyleaf-book-box' );
	if ( box ) {
		watchChanges( box );
	}
	if ( hasMediaDialog() ) {
		document
			.querySelectorAll< HTMLElement >( '.flyleaf-book-box__picker' )
			.forEach( setUp );
	}
} );
