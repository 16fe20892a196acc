const GOODREADS = 'https://www.goodreads.com';

// [b:Title|id|…] and [a:Name|id|…]. A title may have brackets of its own.
const REFERENCE =
	/\[(b|bc|book|a|ai|author):((?:[^[\]|]|\[[^[\]|]*\])+)\|(\d+)(?:\|(?:[^[\]]|\[[^[\]]*\])*)?\]/;
// An address ends before closing punctuation, unless it opened the bracket.
const ADDRESS =
	/\bhttps?:\/\/(?:[^\s<>"“”()[\]]|\([^\s<>"()]*\))+(?<![.,;:!?'’…])/;
const LINK = new RegExp( `${ REFERENCE.source }|${ ADDRESS.source }`, 'gi' );

/**
 * An absolute http, https or mailto address, or nothing.
 *
 * @param address As it was written. A path is taken to be on Goodreads.
 */
export function safeUrl( address = '' ): string | undefined {
	const written = address
		.trim()
		.replace( /^[“”]|[“”]$/g, '' )
		.replace( /^www\./i, 'https://$&' );

	try {
		const { protocol, href } = new URL(
			written,
			written.startsWith( '/' ) ? GOODREADS : undefined
		);
		// WordPress rewrites these characters, or takes them for a shortcode.
		return [ 'http:', 'https:', 'mailto:' ].includes( protocol )
			? href.replace( /["'<>[\\\] ]/g, percentEncode )
			: undefined;
	} catch {
		return undefined;
	}
}

function percentEncode( character: string ): string {
	return `%${ character.charCodeAt( 0 ).toString( 16 ).toUpperCase() }`;
}

/**
 * Splits text at its Goodreads references and bare addresses.
 *
 * @param text One line of text.
 */
export function findLinks( text: string ): { text: string; url?: string }[] {
	const parts = [];
	let position = 0;

	for ( const match of text.matchAll( LINK ) ) {
		const [ whole, kind, name, id ] = match;
		const path = /^a/i.test( kind ?? '' ) ? 'author' : 'book';

		parts.push(
			{ text: text.slice( position, match.index ) },
			kind
				? { text: name, url: `${ GOODREADS }/${ path }/show/${ id }` }
				: { text: whole, url: safeUrl( whole ) }
		);
		position = match.index + whole.length;
	}
	return [ ...parts, { text: text.slice( position ) } ];
}
