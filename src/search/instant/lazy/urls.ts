/**
 * Builds the URL that a GET form would go to, leaving out what is at its default.
 *
 * @param action   The form's absolute address.
 * @param fields   Its names and values.
 * @param defaults By name, the value that the server assumes.
 */
export function buildUrl(
	action: string,
	fields: Iterable< [ string, string ] >,
	defaults: Record< string, string >
): string {
	const url = new URL( action );
	url.search = '';
	for ( const [ name, value ] of fields ) {
		if ( ! Object.hasOwn( defaults, name ) ) {
			url.searchParams.append( name, value );
		} else if ( value.trim() !== defaults[ name ] ) {
			url.searchParams.append( name, value.trim() );
		}
	}
	return url.href;
}

export function formUrl(
	form: HTMLFormElement,
	defaults: Record< string, string >
): string {
	// `form.action` would be the input instead, if the URL had a parameter of that name.
	const action = new URL(
		form.getAttribute( 'action' ) ?? '',
		window.location.href
	);
	return buildUrl(
		action.href,
		new FormData( form ) as Iterable< [ string, string ] >,
		defaults
	);
}

/**
 * Adds to a link what the visitor has asked for since the link was rendered.
 *
 * @param link    Where the link leads.
 * @param shown   The URL that it was rendered for.
 * @param pending A URL that was asked for from there, and is not shown yet.
 * @param own     The parameters that the link alone decides.
 */
export function mergeUrls(
	link: string,
	shown: string,
	pending: string,
	own: string[] = []
) {
	const url = new URL( link );
	const { searchParams: before, pathname } = new URL( shown );
	const { searchParams: next, pathname: nextPath } = new URL( pending );

	// The main loop's page number is in the path.
	if ( url.pathname === pathname ) {
		url.pathname = nextPath;
	}
	for ( const name of new Set( [ ...before.keys(), ...next.keys() ] ) ) {
		if ( own.includes( name ) ) {
			continue;
		}
		const [ base, theirs, ours ] = [ before, next, url.searchParams ].map(
			( params ) => params.get( name )
		);
		let value = ours === base ? theirs : ours;
		if ( theirs !== base && /-(category|post_tag)$/.test( name ) ) {
			value = mergeSlugs( base, theirs, ours );
		}
		if ( value === null ) {
			url.searchParams.delete( name );
		} else if ( value !== ours ) {
			url.searchParams.set( name, value );
		}
	}
	url.search = url.search.replaceAll( '%2C', ',' );
	return url.href;
}

// Keeps what either side added, and drops what either side removed.
function mergeSlugs( ...lists: ( string | null )[] ) {
	const [ base, theirs, ours ] = lists.map(
		( list ) => list?.split( ',' ) ?? []
	);
	const kept = [ ...new Set( [ ...theirs, ...ours ] ) ].filter(
		( slug ) =>
			! base.includes( slug ) ||
			( theirs.includes( slug ) && ours.includes( slug ) )
	);
	return kept.sort().join() || null;
}
