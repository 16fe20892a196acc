import { parseFragment } from 'parse5';
import type { DefaultTreeAdapterTypes } from 'parse5';

export type Node = DefaultTreeAdapterTypes.ChildNode;

/** The comments that stand where a spoiler starts and ends. */
export const SPOILER_START = 'spoiler';
export const SPOILER_END = '/spoiler';

const KEPT =
	/^(?:a|abbr|b|big|blockquote|br|cite|code|del|div|em|font|h[1-6]|hr|i|img|ins|li|mark|ol|p|q|s|small|span|strike|strong|sub|sup|u|ul)$/;
// As divs, because a parser moves a table's stray text out of order.
const BOXES =
	/^(?:center|d[dlt]|figcaption|figure|pre|section|table|tbody|t[dhr]|thead)$/;

const CODE = /<(script|style)\b[^<>]*>.*?<\/\1\s*>/gis;
const TAG_OR_SIGN =
	/<(\/?)([a-z][a-z\d]*)((?:(?:\s+|(?<=["']))[\w:-]+(?:\s*=\s*(?:"[^"<]*"|'[^'<]*'|[^\s"'<>]+))?)*)\s*\/?>|<|&(?!#?\w+;)/gi;

function asText( source: string ): string {
	return source.replace( /&(?!#?\w+;)/g, '&amp;' ).replace( '<', '&lt;' );
}

function keepOrEscape(
	source: string,
	slash = '',
	tag = '',
	attributes = ''
): string {
	// "a<b and c>d" is a sentence.
	if ( attributes && ! attributes.includes( '=' ) ) {
		return asText( source );
	}

	const name = tag.toLowerCase();

	// An element would end with its paragraph and give away the next one.
	if ( name === 'spoiler' ) {
		return `<!--${ slash ? SPOILER_END : SPOILER_START }-->`;
	}
	if ( BOXES.test( name ) ) {
		return `<${ slash }div>`;
	}
	return KEPT.test( name ) ? source : asText( source );
}

/**
 * Parses a review. People type "<sigh>" and "x<y", which a browser would
 * swallow, so whatever is not a whole, known tag is made text first.
 *
 * @param review HTML or plain text.
 */
export function parseReview( review: string ): Node[] {
	const html = review
		.replace( CODE, ' ' )
		// The Trix editor leaves this at the start of each paragraph.
		.replaceAll( '<!--block-->', '' )
		.replace( /(<br\s*\/?>)[ \t]*\r?\n/gi, '$1' )
		.replace( TAG_OR_SIGN, keepOrEscape );

	return parseFragment( html ).childNodes;
}
