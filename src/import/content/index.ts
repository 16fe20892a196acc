import { toBlocks } from './blocks';
import { markdownToHtml } from './parse';
import { readPassages } from './read';
import { withTypedLists } from './typed-lists';

/**
 * Converts a review from another app to core blocks. Spoilers become
 * Details blocks with the class that keeps them out of excerpts.
 *
 * @param text               The review, as loose HTML or plain text.
 * @param options            What the export says about it.
 * @param options.isSpoiler  Whether all of it is a spoiler.
 * @param options.isMarkdown Whether it may be Markdown too.
 * @return Block markup, empty when the review has no text.
 */
export function reviewToBlocks(
	text: string,
	{ isSpoiler, isMarkdown }: { isSpoiler: boolean; isMarkdown?: boolean }
): string {
	const html = isMarkdown ? markdownToHtml( text ) : text;

	return toBlocks( withTypedLists( readPassages( html, isSpoiler ) ) );
}
