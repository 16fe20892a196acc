import { parseFragment, type DefaultTreeAdapterTypes } from 'parse5';

export type Node = DefaultTreeAdapterTypes.ChildNode;

/** HTML comments that mark where a spoiler starts and ends. */
export const SPOILER_START = 'spoiler';
export const SPOILER_END = '/spoiler';

const ALLOWED_TAGS =
	/^(?:a|abbr|b|big|blockquote|br|cite|code|del|div|em|font|h[1-6]|hr|i|img|ins|li|mark|ol|p|q|s|small|span|strike|strong|sub|sup|u|ul)$/;
// Converted to divs, because the parser moves a table's stray text out of order.
const CONTAINER_TAGS =
	/^(?:center|d[dlt]|figcaption|figure|pre|section|table|tbody|t[dhr]|thead)$/;

const SCRIPT_OR_STYLE = /<(script|style)\b[^<>]*>.*?<\/\1\s*>/gis;
const TAG_OR_SPECIAL_CHARACTER =
	/<(\/?)([a-z][a-z\d]*)((?:(?:\s+|(?<=["']))[\w:-]+(?:\s*=\s*(?:"[^"<]*"|'[^'<]*'|[^\s"'<>]+))?)*)\s*\/?>|<|&(?!#?\w+;)/gi;

function escapeAsText( source: string ): string {
	return source.replace( /&(?!#?\w+;)/g, '&amp;' ).replace( '<', '&lt;' );
}

function sanitizeTag(
	source: string,
	slash = '',
	tag = '',
	attributes = ''
): string {
	// "a<b and c>d" is a sentence.
	if ( attributes && ! attributes.includes( '=' ) ) {
		return escapeAsText( source );
	}

	const name = tag.toLowerCase();

	// Uses comments, because an element would close with its paragraph and expose the next one.
	if ( name === 'spoiler' ) {
		return `<!--${ slash ? SPOILER_END : SPOILER_START }-->`;
	}
	if ( CONTAINER_TAGS.test( name ) ) {
		return `<${ slash }div>`;
	}
	return ALLOWED_TAGS.test( name ) ? source : escapeAsText( source );
}

/**
 * Parses a review. People type "<sigh>" and "x<y", which a browser would
 * swallow, so anything but a complete, known tag is escaped first.
 *
 * @param review HTML or plain text.
 */
export function parseReview( review: string ): Node[] {
	const html = review
		.replace( SCRIPT_OR_STYLE, ' ' )
		// The Trix editor leaves this at the start of each paragraph.
		.replaceAll( '<!--block-->', '' )
		.replace( /(<br\s*\/?>)[ \t]*\r?\n/gi, '$1' )
		.replace( TAG_OR_SPECIAL_CHARACTER, sanitizeTag );

	return parseFragment( html ).childNodes;
}
