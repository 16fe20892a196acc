// The text that a reader sees in some HTML, on one line. The parser's document runs and loads nothing.
export function plainText( html: string ): string {
	const { body } = new window.DOMParser().parseFromString(
		`<body>${ html }`,
		'text/html'
	);
	body.querySelectorAll( 'br' ).forEach( ( br ) => br.replaceWith( ' ' ) );
	return body.textContent ?? '';
}

// A post's title as the server reads it.
export function plainTitle( title = '' ): string {
	const text = /[<&]/.test( title )
		? plainText( title ).replace( /[ \t\r\n]+/g, ' ' )
		: title;
	return text.trim();
}
