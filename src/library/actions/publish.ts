import { _n, sprintf } from '@wordpress/i18n';

import { postPath, reportBatch, sendForEach } from './batch';
import type { BatchResult } from './batch';
import { defineAction } from './define';
import type { Review } from './review';

function canPublish( { status, flyleaf_can: can }: Review ): boolean {
	return can.publish && [ 'draft', 'pending' ].includes( status );
}

export const publishReviews = defineAction<
	{ reviews: Review[] },
	BatchResult
>( {
	name: 'publish',
	can: ( { reviews } ) => reviews.some( canPublish ),
	run: ( { reviews } ) =>
		sendForEach( reviews, canPublish, ( review ) => ( {
			method: 'POST',
			path: postPath( review ),
			body: { status: 'publish' },
		} ) ),
	report: ( result ) =>
		reportBatch(
			'updated',
			result,
			sprintf(
				/* translators: %d: A number of reviews. */
				_n(
					'%d review published.',
					'%d reviews published.',
					result.done.length,
					'flyleaf'
				),
				result.done.length
			)
		),
} );
