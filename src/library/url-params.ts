/**
 * Reads and writes the screen's URL parameters.
 */

export function readParam( name: string ): string | null {
	return new URLSearchParams( window.location.search ).get( name );
}

export function writeParam( name: string, value: string | null ) {
	const url = new URL( window.location.href );
	if ( value === null ) {
		url.searchParams.delete( name );
	} else {
		url.searchParams.set( name, value );
	}
	window.history.replaceState( null, '', url );
}
