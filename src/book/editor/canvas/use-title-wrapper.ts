import { useEffect, useState } from '@wordpress/element';

const SELECTOR = '.editor-visual-editor__post-title-wrapper';
const INTERVAL_MS = 200;

/*
 * The element around the post's title, or null while the editor shows the template or code.
 *
 * Core has no slot there, and no event for when it replaces the canvas. The canvas is an iframe,
 * except in WordPress 6.8 with a plugin's older blocks.
 */
export function useTitleWrapper(): Element | null {
	const [ wrapper, setWrapper ] = useState< Element | null >( null );

	useEffect( () => {
		const timer = setInterval( () => {
			const frame = document.querySelector< HTMLIFrameElement >(
				'iframe[name="editor-canvas"]'
			);
			const canvas = frame?.contentDocument ?? document;
			setWrapper( canvas.querySelector( SELECTOR ) );
		}, INTERVAL_MS );

		return () => clearInterval( timer );
	}, [] );

	return wrapper;
}
