import domReady from '@wordpress/dom-ready';
import { createRoot } from '@wordpress/element';

import './dataviews.css';
import { Library } from './library';

// By then, plugins' scripts have added their filters.
domReady( () => {
	const root = document.getElementById( 'flyleaf-library' );
	if ( root ) {
		createRoot( root ).render( <Library /> );
	}
} );
