/**
 * Finds a title's subtitle, and marks up both. Mirrors titles.php; both must pass tests/fixtures/book-titles.json.
 */
import { escapeText } from './format';

const LONG_TITLE = 50;
const LONG_WORD = 12;

const REVIEW_LABEL =
	/(?:^|: )(?:[^\s:]+ ){0,3}[^\s:]*(?:review|rezension|recensie|recensione|recenzja|reseña|resenha|chronique|critique|blog tour|dnf)(?: [^\s:]+){0,2}$/iu;
const COLON = /(?<=\S)\s*(?::\s|：)\s*(?=\S)/gu;
const PAUSE = /(?<=\S)(?:(?<=\p{L}{2}[?!])\s+(?!\p{Ll})|\s+[-–—]\s+)(?=\S)/gu;

export const countCharacters = ( text: string ) => [ ...text ].length;

// The main title, and the subtitle or ''.
export function splitTitle( title: string, series = '' ): [ string, string ] {
	const isLong = countCharacters( title ) > LONG_TITLE;

	for ( const separator of isLong ? [ COLON, PAUSE ] : [ COLON ] ) {
		for ( const { 0: text, index } of title.matchAll( separator ) ) {
			const main = title.slice( 0, index );
			if (
				! REVIEW_LABEL.test( main ) &&
				main.toLowerCase() !== series.toLowerCase()
			) {
				return [ main, title.slice( index + text.length ) ];
			}
		}
	}
	return [ title, '' ];
}

// The width of the longest word, in lower-case letters.
export function wordWidth( text: string ): number {
	const widths = ( text.match( /[\p{Lu}\p{Ll}]+/gu ) ?? [] ).map(
		( word ) =>
			countCharacters( word ) +
			Math.floor( ( word.match( /[\p{Lu}mw]/gu )?.length ?? 0 ) / 2 )
	);
	return Math.max( 0, ...widths );
}

// Marks up a plain title. `subtitle` is the end of it, or ''.
export function titleHtml(
	title: string,
	[ main, subtitle ]: [ string, string ]
): string {
	const width = wordWidth( main );
	const isLong = countCharacters( main ) > LONG_TITLE;
	const style = width > LONG_WORD ? ` style="--flyleaf-word:${ width }"` : '';
	const html =
		style || isLong
			? `<span class="flyleaf-title${ isLong ? ' is-long' : '' }"${ style }>${ escapeText( main ) }</span>`
			: escapeText( main );
	const separator = title.slice( main.length, -subtitle.length );

	return subtitle
		? `${ html }<span class="flyleaf-subtitle"><span class="screen-reader-text">${ separator }</span>${ escapeText( subtitle ) }</span>`
		: html;
}

// Splits a post's title where its book's subtitle begins. Mirrors split_post_title() in PHP.
export function splitPostTitle(
	postTitle: string,
	bookTitle: string,
	series = ''
): [ string, string ] {
	const [ name ] = splitTitle( bookTitle, series );
	const start = postTitle.toLowerCase().indexOf( name.toLowerCase() );
	const [ main, subtitle ] = splitTitle( postTitle.slice( start ), series );

	return start >= 0 && subtitle
		? [ postTitle.slice( 0, start ) + main, subtitle ]
		: [ postTitle, '' ];
}
