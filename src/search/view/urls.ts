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
