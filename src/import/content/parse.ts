import { Marked } from 'marked';
import { parseFragment, type DefaultTreeAdapterTypes } from 'parse5';

export type Node = DefaultTreeAdapterTypes.ChildNode;

/** HTML comments that mark where a spoiler starts and ends. */
export const SPOILER_START = 'spoiler';
export const SPOILER_END = '/spoiler';

const INLINE_TAGS =
	/^(?:a|abbr|b|big|br|cite|code|del|em|font|i|img|ins|mark|q|s|small|span|strike|strong|sub|sup|u)$/;
export const BLOCK_TAGS = /^(?:blockquote|div|h[1-6r]|li|ol|p|ul)$/;
// Converted to divs, because the parser moves a table's stray text out of order.
const CONTAINER_TAGS =
	/^(?:center|d[dlt]|figcaption|figure|pre|section|table|tbody|t[dhr]|thead)$/;

const SCRIPT_OR_STYLE = /<(script|style)\b[^<>]*>.*?<\/\1\s*>/gis;
const ATTRIBUTE =
	/(?:\s+|(?<=["']))[\w:-]+(?:\s*=\s*(?:"[^"<]*"|'[^'<]*'|[^\s"'<>]+))?/;
const TAG = `<(/?)([a-z][a-z\\d]*)((?:${ ATTRIBUTE.source })*)\\s*/?>`;
const BARE_AMPERSAND = /&(?!#?\w+;)/g;
const TAG_OR_SPECIAL_CHARACTER = new RegExp(
	`${ TAG }|<|${ BARE_AMPERSAND.source }`,
	'gi'
);

const marked = new Marked( {
	// GitHub's dialect would strike out the text between two "~".
	gfm: false,
	tokenizer: {
		// A paragraph that begins "1984. What a year" is not a list. Returning false leaves the rest to marked.
		list: ( source ) =>
			/^ *(?!1\b)\d/.test( source ) ? undefined : false,
	},
} );

// The result is not safe to show: it keeps any HTML in the text.
export function markdownToHtml( text: string ): string {
	try {
		return marked.parse( text, { async: false } );
	} catch {
		// Thousands of nested quotes overflow the stack. The text is still worth having.
		return text;
	}
}

function escapeAsText( source: string ): string {
	return source.replace( BARE_AMPERSAND, '&amp;' ).replace( '<', '&lt;' );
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
	const isKnown = INLINE_TAGS.test( name ) || BLOCK_TAGS.test( name );
	return isKnown ? source : escapeAsText( source );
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
