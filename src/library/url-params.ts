/**
 * Reads and writes the screen's URL parameters.
 */

export function readParam( name: string ): string | null {
	return new URLSearchParams( window.location.search ).get( name );
}

export function writeParam( name: string, value: string | null ) {
	writeParams( { [ name ]: value } );
}

// Null removes a parameter.
export function writeParams( params: Record< string, string | null > ) {
	const url = new URL( window.location.href );
	for ( const [ name, value ] of Object.entries( params ) ) {
		if ( value === null ) {
			url.searchParams.delete( name );
		} else {
			url.searchParams.set( name, value );
		}
	}
	window.history.replaceState( null, '', url );
}
