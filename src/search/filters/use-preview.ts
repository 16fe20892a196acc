import { __ } from '@wordpress/i18n';

import type { FilterEditProps } from './filter-edit-props';
import { useRendered } from '../../shared/use-rendered';

interface Preview {
	className?: string;
	html?: string;
	/** What to show while there is no markup. */
	message?: string;
}

// Fetches a block's markup for its loop from the server. A dropdown is open while its block is selected.
export function usePreview( {
	name,
	attributes: { label, display, showCounts, taxonomy, limit },
	context: { query },
	isSelected,
}: FilterEditProps ): Preview {
	// The editor has no archive to inherit, so the preview uses all posts.
	const previewQuery = {
		perPage: 1,
		...( query?.inherit ? { postType: 'post' } : query ),
	};
	const { block, message } = useRendered(
		name,
		{ label, display, showCounts, taxonomy, limit, previewQuery },
		// Active Filters is empty until something is chosen.
		name === 'flyleaf/active-filters' ? { 'query-0-rating': '4' } : {}
	);

	block
		?.querySelector( 'details[name]' )
		?.toggleAttribute( 'open', isSelected );

	return {
		className: block?.className,
		html: block?.innerHTML,
		message: message || __( 'Nothing to filter by yet', 'flyleaf' ),
	};
}
