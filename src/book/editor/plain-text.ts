/** The elements that PHP's `plain_text()` does not count as a word break. */
const INLINE = 'a,abbr,b,cite,code,em,i,mark,s,small,span,strong,sub,sup,u';

// DOMParser's document runs no scripts and loads nothing.
const parse = ( html: string ) =>
	new window.DOMParser().parseFromString( `<body>${ html }`, 'text/html' )
		.body;

// Converts rich text to one line of plain text, keeping the spaces as typed.
export function plainText( html: string ): string {
	const body = parse( html );
	body.querySelectorAll( 'br' ).forEach( ( br ) => br.replaceWith( ' ' ) );
	return body.textContent ?? '';
}

// Mirrors `plain_post_title()`; both must pass tests/fixtures/book-covers.json.
export function plainTitle( title = '' ): string {
	if ( /[<&]/.test( title ) ) {
		const body = parse( title );
		for ( const element of body.querySelectorAll( `:not(${ INLINE })` ) ) {
			element.before( ' ' );
			element.after( ' ' );
		}
		title = ( body.textContent ?? '' ).replace( /[ \t\r\n]+/g, ' ' );
	}
	// Unlike trim(), PHP keeps a no-break space.
	return title.replace( /^[ \t\r\n]+|[ \t\r\n]+$/g, '' );
}
