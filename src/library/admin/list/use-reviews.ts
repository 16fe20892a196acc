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
	const total = totalItems ?? 0;
	const failure =
		failureOf( query ) ?? ( records ? undefined : unreadableAnswer() );
	const error = hasResolved ? failure : undefined;

	return {
		// They stay after a failed refresh, because a row's open dialog would go with it.
		reviews: records ?? NO_REVIEWS,
		paginationInfo: {
			totalItems: total,
			// DataViews leaves a page that is past the end, and a failure says nothing of where that is.
			totalPages: Math.max(
				Math.ceil( total / query.per_page ),
				error ? ( view.page ?? 1 ) : 0
			),
		},
		// Rows stay usable, and keep the focus, while they are refreshed.
		isLoading: ! hasResolved && ! records?.length,
		error,
		retry: () =>
			invalidateResolution( 'getEntityRecords', [
				'postType',
				'post',
				query,
			] ),
	};
}
