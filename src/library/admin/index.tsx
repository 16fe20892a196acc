import apiFetch from '@wordpress/api-fetch';
import domReady from '@wordpress/dom-ready';
import { createRoot } from '@wordpress/element';

import './dataviews.css';
import { Library } from './library';
import { recordFailures } from './list/failures';

apiFetch.use( recordFailures );

// Waits for other scripts to add their filters and fills.
domReady( () => {
	const root = document.getElementById( 'flyleaf-library' );
	if ( root ) {
		createRoot( root ).render( <Library /> );
	}
} );
