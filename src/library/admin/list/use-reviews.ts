import type { APIFetchMiddleware } from '@wordpress/api-fetch';
import { store as coreStore, useEntityRecords } from '@wordpress/core-data';
import { useDispatch } from '@wordpress/data';
import type { View } from '@wordpress/dataviews/wp';
import { useMemo } from '@wordpress/element';
import { addQueryArgs, getQueryString, removeQueryArgs } from '@wordpress/url';

import { bookFields } from '../../../book/editor/fields';
import { errorMessage, unreadableAnswer } from '../../../shared/error-message';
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
	const failure =
		messages.get( keyOf( addQueryArgs( '/', query ) ) ) ??
		( records ? undefined : unreadableAnswer() );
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

/** Why each request for the list failed. core-data drops the error, and keeps any rows that it had. */
const messages = new Map< string, string >();

// Without the parameters that core-data adds or changes.
function keyOf( path: string ) {
	return (
		getQueryString( removeQueryArgs( path, 'context', '_fields' ) ) ?? ''
	);
}

export const recordFailures: APIFetchMiddleware = async ( options, next ) => {
	if ( ! options.path?.includes( 'library=true' ) ) {
		return next( options );
	}

	const key = keyOf( options.path );
	messages.delete( key );
	try {
		return await next( options );
	} catch ( failure ) {
		// core-data asks for the bare response. Without the error's code, core would not renew the nonce after a new login.
		const error =
			failure instanceof Response
				? await failure
						.json()
						.catch( () => ( { code: 'invalid_json' } ) )
				: failure;
		messages.set( key, errorMessage( error ) );
		throw error;
	}
};
