import { store as blockEditorStore } from '@wordpress/block-editor';
import type { select as globalSelect } from '@wordpress/data';

/** `could-be-instant` is in a loop that reloads the whole page. */
type SearchMode = 'instant' | 'could-be-instant' | 'ordinary';

// On the server, these blocks keep the loop's context from what is inside them.
const CONTEXT_BARRIERS = [ 'core/post-template', 'core/template-part' ];

// What a Search block will be on the front end. Mirrors `is_live()` in directives.php.
export function searchMode(
	select: typeof globalSelect,
	clientId: string
): SearchMode {
	const { getBlockAttributes, getBlockName, getBlockParentsByBlockName } =
		select( blockEditorStore );
	const nearest = getBlockParentsByBlockName( clientId, [
		'core/query',
		...CONTEXT_BARRIERS,
	] ).at( -1 );

	if ( ! nearest || getBlockName( nearest ) !== 'core/query' ) {
		return 'ordinary';
	}
	return getBlockAttributes( nearest )?.enhancedPagination
		? 'instant'
		: 'could-be-instant';
}
