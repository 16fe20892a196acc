/**
 * The parts of the screen's state that its address holds.
 */
type Param = 'view' | 'import';

export function readParam( name: Param ): string | null {
	return new URLSearchParams( window.location.search ).get( name );
}

export function writeParam( name: Param, value: string | null ) {
	const url = new URL( window.location.href );
	if ( value === null ) {
		url.searchParams.delete( name );
	} else {
		url.searchParams.set( name, value );
	}
	window.history.replaceState( null, '', url );
}
