import { _n, sprintf } from '@wordpress/i18n';

import { postPath, reportBatch, sendForEach } from './batch';
import type { BatchResult } from './batch';
import { defineAction } from './define';
import type { Review } from './review';
import { settings } from './settings';

interface Input {
	reviews: Review[];
}

// Where WordPress has no trash, nothing could be undone, so deleting is left to the Posts screen.
function canTrash( { status, flyleaf_can: can }: Review ): boolean {
	return settings.hasTrash && can.trash && status !== 'trash';
}

function canRestore( { status, flyleaf_can: can }: Review ): boolean {
	return can.trash && status === 'trash';
}

export const trashReviews = defineAction< Input, BatchResult >( {
	name: 'trash',
	can: ( { reviews } ) => reviews.some( canTrash ),
	run: ( { reviews } ) =>
		sendForEach( reviews, canTrash, ( review ) => ( {
			method: 'DELETE',
			path: postPath( review ),
		} ) ),
	report: ( result ) => ( {
		...reportBatch(
			'removed',
			result,
			sprintf(
				/* translators: %d: A number of reviews. */
				_n(
					'%d review moved to the trash.',
					'%d reviews moved to the trash.',
					result.done.length,
					'flyleaf'
				),
				result.done.length
			)
		),
		undo: () =>
			restoreReviews( {
				reviews: result.done.map( ( review ) => ( {
					...review,
					status: 'trash',
				} ) ),
			} ),
	} ),
} );

export const restoreReviews = defineAction< Input, BatchResult >( {
	name: 'restore',
	can: ( { reviews } ) => reviews.some( canRestore ),
	run: ( { reviews } ) =>
		sendForEach( reviews, canRestore, ( { id } ) => ( {
			method: 'POST',
			path: `/flyleaf/v1/reviews/${ id }/restore`,
		} ) ),
	report: ( result ) =>
		reportBatch(
			'updated',
			result,
			sprintf(
				/* translators: %d: A number of reviews. */
				_n(
					'%d review restored.',
					'%d reviews restored.',
					result.done.length,
					'flyleaf'
				),
				result.done.length
			)
		),
} );
