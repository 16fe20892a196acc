import { _n, sprintf } from '@wordpress/i18n';

import type { PostMeta } from '../../book/model/field';
import { postPath, reportBatch, sendForEach } from './batch';
import type { BatchResult } from './batch';
import { defineAction } from './define';
import type { Review } from './review';

export const RATING_KEY = 'flyleaf_book_rating';

export function canEdit( review: Review ): boolean {
	return review.flyleaf_can.edit && review.status !== 'trash';
}

/** Writes the given fields only, so that it overwrites no one's change to the others. */
export const editDetails = defineAction<
	{ reviews: Review[]; meta: PostMeta },
	BatchResult
>( {
	name: 'edit-details',
	can: ( { reviews } ) => reviews.some( canEdit ),
	run: ( { reviews, meta } ) => writeMeta( reviews, meta ),
	report: ( result ) =>
		reportBatch(
			'updated',
			result,
			sprintf(
				/* translators: %d: A number of reviews. */
				_n(
					'Details of %d review saved.',
					'Details of %d reviews saved.',
					result.done.length,
					'flyleaf'
				),
				result.done.length
			)
		),
} );

/** A rating of 0 clears it. */
export const setRating = defineAction<
	{ reviews: Review[]; rating: number },
	BatchResult
>( {
	name: 'set-rating',
	can: ( { reviews } ) => reviews.some( canEdit ),
	run: ( { reviews, rating } ) =>
		writeMeta( reviews, { [ RATING_KEY ]: rating } ),
	report: ( result ) =>
		reportBatch(
			'updated',
			result,
			sprintf(
				/* translators: %d: A number of reviews. */
				_n(
					'Rating of %d review saved.',
					'Ratings of %d reviews saved.',
					result.done.length,
					'flyleaf'
				),
				result.done.length
			)
		),
} );

function writeMeta( reviews: Review[], meta: PostMeta ) {
	return sendForEach( reviews, canEdit, ( review ) => ( {
		method: 'POST',
		path: postPath( review ),
		body: { meta },
	} ) );
}
