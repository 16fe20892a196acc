/**
 * Adds the Book box to the classic editor's autosave, and to its warning about unsaved changes.
 */
type Values = Record< string, string >;
type Control = HTMLInputElement | HTMLSelectElement;

interface Heartbeat {
	wp_autosave?: object;
}

// Core's scripts talk through jQuery's events.
interface ClassicWindow {
	jQuery: ( target: object ) => {
		on: (
			name: string,
			handler: ( event: Event, data: Heartbeat ) => unknown
		) => void;
	};
	wp: { autosave?: { getPostData: () => object } };
}

const CONTROLS = '[name^="flyleaf_book["]';

export function watchChanges( box: HTMLElement ) {
	const { jQuery, wp } = window as unknown as ClassicWindow;
	const controls = [ ...box.querySelectorAll< Control >( CONTROLS ) ];
	const snapshot = () =>
		JSON.stringify( controls.map( ( { value } ) => value ) );
	const initial = snapshot();
	let sent = initial;

	// Once a control is used it is always saved, since an autosave or a preview may have stored a value in between.
	for ( const type of [ 'input', 'change' ] ) {
		box.addEventListener( type, ( { target } ) =>
			originalOf( target as Control )?.remove()
		);
	}

	// Core adds its own autosave first, if the text has changed.
	jQuery( document ).on( 'heartbeat-send', ( _, data ) => {
		if ( ! data.wp_autosave && ( ! wp.autosave || snapshot() === sent ) ) {
			return;
		}
		sent = snapshot();
		data.wp_autosave = {
			...( data.wp_autosave ?? wp.autosave?.getPostData() ),
			_wpnonce: find( '#_wpnonce' )?.value,
			flyleaf_book: valuesToAutosave( controls ),
		};
	} );

	// An autosave must not follow a save, and undo what the save did to the dates.
	controls[ 0 ]?.form?.addEventListener( 'submit', () => {
		sent = snapshot();
	} );

	// Core removes the handlers of this namespace when the post is submitted.
	jQuery( window ).on( 'beforeunload.edit-post', ( event ) => {
		if ( snapshot() !== initial || sent !== initial ) {
			event.preventDefault();
		}
	} );
}

function find( selector: string ) {
	return document.querySelector< HTMLInputElement >( selector );
}

function fieldName( control: Control ): string {
	return control.name.slice( 'flyleaf_book['.length, -1 );
}

// See ORIGINAL_NAME in box.php.
function originalOf( control: Control ) {
	return find( `[name="flyleaf_book_original[${ fieldName( control ) }]"]` );
}

function valuesToAutosave( controls: Control[] ): Values {
	const values = Object.fromEntries(
		controls
			.filter( ( control ) => ! originalOf( control ) )
			.map( ( control ) => [ fieldName( control ), control.value ] )
	);

	// An autosave leaves out the post's visibility, so the status would put a private book in the Reading List.
	const visibility = find( '[name="visibility"]:checked' );
	if ( visibility && ! visibility.defaultChecked ) {
		delete values.status;
	}
	return values;
}
