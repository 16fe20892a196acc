import { toBlocks } from './blocks';
import { readPassages } from './read';
import { withTypedLists } from './typed-lists';

/**
 * Converts a Goodreads or StoryGraph review to core blocks. Spoilers become
 * Details blocks with the class that keeps them out of excerpts.
 *
 * @param html              The review, as loose HTML or plain text.
 * @param options           What the export says about it.
 * @param options.isSpoiler Whether all of it is a spoiler.
 * @return Block markup, empty when the review has no text.
 */
export function reviewToBlocks(
	html: string,
	{ isSpoiler }: { isSpoiler: boolean }
): string {
	return toBlocks( withTypedLists( readPassages( html, isSpoiler ) ) );
}
