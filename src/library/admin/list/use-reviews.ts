import { store as coreStore, useEntityRecords } from '@wordpress/core-data';
import { useDispatch } from '@wordpress/data';
import type { View } from '@wordpress/dataviews/wp';
import { useMemo } from '@wordpress/element';

import { bookFields } from '../../../book/editor/fields';
import { unreadableAnswer } from '../../../shared/error-message';
import type { Review } from '../../review';
import { failureOf } from './failures';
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
	const failure = failureOf( query );
	// After a failed refresh, the rows at hand would pass for the current ones.
	const hasFailed = hasResolved && ( !! failure || ! records );
	const total = totalItems ?? 0;

	return {
		reviews: hasFailed ? NO_REVIEWS : ( records ?? NO_REVIEWS ),
		paginationInfo: {
			totalItems: hasFailed ? 0 : total,
			// DataViews leaves a page that is past the end, and a failure says nothing of where that is.
			totalPages: hasFailed
				? ( view.page ?? 1 )
				: Math.ceil( total / query.per_page ),
		},
		// Rows stay usable, and keep the focus, while they are refreshed.
		isLoading: ! hasResolved && ! records?.length,
		error: hasFailed ? ( failure ?? unreadableAnswer() ) : undefined,
		retry: () =>
			invalidateResolution( 'getEntityRecords', [
				'postType',
				'post',
				query,
			] ),
	};
}
