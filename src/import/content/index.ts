import { __ } from '@wordpress/i18n';
import type { DefaultTreeAdapterTypes } from 'parse5';

import { toBlocks } from './blocks';
import { findLinks, safeUrl } from './links';
import {
	BLOCK_TAGS,
	markdownToHtml,
	parseReview,
	SPOILER_END,
	SPOILER_START,
	type Node,
} from './parse';
import {
	PassageWriter,
	pathInside,
	textPath,
	withFormat,
	type Container,
	type Passage,
} from './passages';
import type { InlineFormat } from './rich-text';
import { withTypedLists } from './typed-lists';

type Element = DefaultTreeAdapterTypes.Element;

interface Context {
	path: Container[];
	formats: InlineFormat[];
}

const FORMATS: [ RegExp, InlineFormat[ 'tag' ] ][] = [
	[ /^a$/, 'a' ],
	// Headings become bold text, so that they do not break the page's outline.
	[ /^(?:b|strong|h[1-6])$/, 'strong' ],
	[ /^(?:i|em|cite)$/, 'em' ],
	[ /^(?:s|strike|del)$/, 's' ],
];

function attribute( element: Element, wanted: string ): string | undefined {
	return element.attrs.find( ( { name } ) => name === wanted )?.value;
}

function contextInside( element: Element, context: Context ): Context {
	const tag = FORMATS.find( ( [ names ] ) =>
		names.test( element.tagName )
	)?.[ 1 ];
	const url =
		tag === 'a' ? safeUrl( attribute( element, 'href' ) ) : undefined;

	return {
		path: pathInside( element.tagName, context.path ),
		formats: tag
			? withFormat( context.formats, { tag, url } )
			: context.formats,
	};
}

function write(
	writer: PassageWriter,
	{ path, formats }: Context,
	{ text, url }: { text: string; url?: string }
): void {
	writer.write(
		text,
		// The white space between a list's items must not start an item.
		text.trim() ? textPath( path ) : path,
		withFormat( formats, { tag: 'a', url } )
	);
}

function writeLines( writer: PassageWriter, context: Context, text: string ) {
	text.split( '\n' ).forEach( ( line, index ) => {
		if ( index > 0 ) {
			writer.breakLine();
		}
		findLinks( line ).forEach( ( part ) => write( writer, context, part ) );
	} );
}

// Images become links, so that readers' browsers fetch nothing from other sites.
function imageLink( image: Element ): { text: string; url?: string } {
	const url = safeUrl( attribute( image, 'src' ) );
	const label =
		attribute( image, 'alt' )?.trim() ||
		( url ? __( 'Image', 'flyleaf' ) : '' );

	return { text: ` ${ label } `, url };
}

// Reads HTML or plain text into a flat list of passages.
function readPassages( review: string, isSpoiler: boolean ): Passage[] {
	const writer = new PassageWriter();
	// Uses an explicit stack: thousands of unclosed tags would overflow the call stack.
	const steps: ( () => void )[] = [];
	const visitNext = ( nodes: Node[], context: Context ) =>
		nodes
			.toReversed()
			.forEach( ( node ) => steps.push( () => visit( node, context ) ) );

	function visit( node: Node, context: Context ): void {
		if ( 'value' in node ) {
			writeLines( writer, context, node.value );
		} else if ( 'data' in node && ! isSpoiler ) {
			if ( node.data === SPOILER_START ) {
				writer.startSpoiler();
			} else if ( node.data === SPOILER_END ) {
				writer.endSpoiler();
			}
		} else if ( node.nodeName === 'br' ) {
			writer.breakLine();
		} else if ( node.nodeName === 'img' ) {
			write( writer, context, imageLink( node ) );
		} else if ( 'tagName' in node ) {
			if ( BLOCK_TAGS.test( node.tagName ) ) {
				writer.endPassage();
				steps.push( () => writer.endPassage() );
			}
			visitNext( node.childNodes, contextInside( node, context ) );
		}
	}

	if ( isSpoiler ) {
		writer.startSpoiler();
	}
	visitNext( parseReview( review ), { path: [], formats: [] } );
	while ( steps.length > 0 ) {
		steps.pop()?.();
	}
	return writer.passages;
}

/**
 * Converts a review from another app to core blocks. Spoilers become
 * Details blocks with the class that keeps them out of excerpts.
 *
 * @param text The review, as loose HTML or plain text.
 * @return Block markup, empty when the review has no text.
 */
export function reviewToBlocks(
	text: string,
	{ isSpoiler, isMarkdown }: { isSpoiler: boolean; isMarkdown?: boolean }
): string {
	const html = isMarkdown ? markdownToHtml( text ) : text;

	return toBlocks( withTypedLists( readPassages( html, isSpoiler ) ) );
}
