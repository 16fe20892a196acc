import { _n, sprintf } from '@wordpress/i18n';

import type { PostMeta } from '../../book/model/field';
import { READ, restoreReading } from '../../book/model/status';
import type { Review } from '../review';
import { defineBulkAction, postPath } from './bulk';

export const RATING_KEY = 'flyleaf_book_rating';
export const STATUS_KEY = 'flyleaf_book_status';

export function canEdit( review: Review ): boolean {
	return review.flyleaf_can.edit && review.status !== 'trash';
}

function metaRequest( review: Review, meta: PostMeta ) {
	return {
		method: 'POST',
		path: postPath( review ),
		body: { meta },
	} as const;
}

/** Sends only the given fields, so that concurrent edits to the others survive. */
export const editDetails = defineBulkAction< { meta: PostMeta } >( {
	name: 'edit-details',
	isAllowed: canEdit,
	toRequest: ( review, { meta } ) => metaRequest( review, meta ),
	message: ( count ) =>
		sprintf(
			/* translators: %d: A number of reviews. */
			_n(
				'Details of %d review saved.',
				'Details of %d reviews saved.',
				count,
				'flyleaf'
			),
			count
		),
} );

/** A rating of 0 clears it. */
export const setRating = defineBulkAction< { rating: number } >( {
	name: 'set-rating',
	isAllowed: canEdit,
	toRequest: ( review, { rating } ) =>
		metaRequest( review, { [ RATING_KEY ]: rating } ),
	message: ( count ) =>
		sprintf(
			/* translators: %d: A number of reviews. */
			_n(
				'Rating of %d review saved.',
				'Ratings of %d reviews saved.',
				count,
				'flyleaf'
			),
			count
		),
} );

/** The server changes the dates to suit. */
export const setStatus = defineBulkAction< { status: string } >( {
	name: 'set-status',
	isAllowed: canEdit,
	toRequest: ( review, { status } ) =>
		metaRequest( review, {
			[ STATUS_KEY ]: status === READ ? '' : status,
		} ),
	message: ( count ) =>
		sprintf(
			/* translators: %d: A number of books. */
			_n(
				'Reading status of %d book saved.',
				'Reading status of %d books saved.',
				count,
				'flyleaf'
			),
			count
		),
	undo: ( reviews ) => restoreStatus( { reviews } ),
} );

/** Puts back the status and dates that each of the given rows has. */
const restoreStatus = defineBulkAction( {
	name: 'restore-status',
	isAllowed: canEdit,
	toRequest: ( review ) => ( {
		method: 'POST',
		path: postPath( review ),
		body: restoreReading( review.meta ),
	} ),
	message: ( count ) =>
		sprintf(
			/* translators: %d: A number of books. */
			_n(
				'Reading status of %d book put back.',
				'Reading status of %d books put back.',
				count,
				'flyleaf'
			),
			count
		),
} );
