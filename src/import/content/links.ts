const GOODREADS = 'https://www.goodreads.com';

// [b:Title|id|…] and [a:Name|id|…]. A title may have brackets of its own.
const GOODREADS_REFERENCE =
	/\[(b|bc|book|a|ai|author):((?:[^[\]|]|\[[^[\]|]*\])+)\|(\d+)(?:\|(?:[^[\]]|\[[^[\]]*\])*)?\]/;
// A URL ends before closing punctuation, unless it opened the bracket.
const BARE_URL =
	/\bhttps?:\/\/(?:[^\s<>"“”()[\]]|\([^\s<>"()]*\))+(?<![.,;:!?'’…])/;
const LINK = new RegExp(
	`${ GOODREADS_REFERENCE.source }|${ BARE_URL.source }`,
	'gi'
);

/**
 * An absolute http, https or mailto URL, or undefined.
 *
 * @param raw The URL as typed. A bare path is resolved against Goodreads.
 */
export function safeUrl( raw = '' ): string | undefined {
	const url = raw
		.trim()
		.replace( /^[“”]|[“”]$/g, '' )
		.replace( /^www\./i, 'https://$&' );

	try {
		const { protocol, href } = new URL(
			url,
			url.startsWith( '/' ) ? GOODREADS : undefined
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

// Splits text at its Goodreads references and bare URLs.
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
