/**
 * Finds the element around the post's title. Core has no slot there, and no event for when it replaces the canvas.
 */
import { useSyncExternalStore } from '@wordpress/element';

const SUBTREE = { childList: true, subtree: true };

// Null while the editor shows the template or code.
export function useTitleWrapper(): Element | null {
	return useSyncExternalStore( watchCanvas, () =>
		getCanvas().querySelector( '.editor-visual-editor__post-title-wrapper' )
	);
}

// The canvas is an iframe, except in WordPress 6.8 with a plugin's older blocks.
function getCanvas(): Document {
	const frame = document.querySelector< HTMLIFrameElement >(
		'iframe[name="editor-canvas"]'
	);
	return frame?.contentDocument ?? document;
}

function watchCanvas( onChange: () => void ) {
	const observer = new MutationObserver( update );
	function update() {
		observer.observe( getCanvas(), SUBTREE );
		onChange();
	}

	observer.observe( document, SUBTREE );
	// An iframe gets another document when it loads. That event does not bubble.
	document.addEventListener( 'load', update, { capture: true } );
	update();

	return () => {
		observer.disconnect();
		document.removeEventListener( 'load', update, { capture: true } );
	};
}
