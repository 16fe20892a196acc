import type { FilterEditProps } from './filter-edit-props';
import { useRendered } from '../../shared/use-rendered';

export const ACTIVE_FILTERS = 'flyleaf/active-filters';

// Fetches a block's markup for its loop from the server. A dropdown is open while its block is selected.
export function usePreview( {
	name,
	attributes: { label, display, showCounts, taxonomy, limit },
	context: { query },
	isSelected,
}: FilterEditProps ): ReturnType< typeof useRendered > {
	// The editor has no archive to inherit, so the preview uses all posts.
	const previewQuery = {
		perPage: 1,
		...( query?.inherit ? { postType: 'post' } : query ),
	};
	const preview = useRendered(
		name,
		{ label, display, showCounts, taxonomy, limit, previewQuery },
		name === ACTIVE_FILTERS ? { 'query-0-rating': '4' } : {}
	);

	preview.block
		?.querySelector( 'details[name]' )
		?.toggleAttribute( 'open', isSelected );

	// Active Filters is empty until a visitor chooses something, so its example shows only while it is being styled.
	return name === ACTIVE_FILTERS && ! isSelected
		? { block: null, message: '' }
		: preview;
}
