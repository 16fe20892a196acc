import { store as coreStore, useEntityRecords } from '@wordpress/core-data';
import { useDispatch } from '@wordpress/data';
import type { View } from '@wordpress/dataviews/wp';
import { useMemo } from '@wordpress/element';

import { bookFields } from '../../../book/editor/fields';
import type { Review } from '../../review';
import { toQuery } from './query';

const NO_REVIEWS: Review[] = [];

// Fetches one page of reviews. The server searches, filters and sorts.
export function useReviews( view: View ) {
	const query = useMemo( () => toQuery( view, bookFields ), [ view ] );
	const { records, totalItems, hasResolved } = useEntityRecords< Review >(
		'postType',
		'post',
		query
	);
	const { invalidateResolution } = useDispatch( coreStore );
	const total = totalItems ?? 0;

	return {
		reviews: records ?? NO_REVIEWS,
		paginationInfo: {
			totalItems: total,
			totalPages: Math.ceil( total / query.per_page ),
		},
		// Rows stay usable, and keep the focus, while they are refreshed.
		isLoading: ! hasResolved && ! records?.length,
		// core-data does not store errors: a failed request just has no records.
		hasFailed: hasResolved && ! records,
		retry: () =>
			invalidateResolution( 'getEntityRecords', [
				'postType',
				'post',
				query,
			] ),
	};
}
