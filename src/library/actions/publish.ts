import { _n, sprintf } from '@wordpress/i18n';

import type { Review } from '../review';
import { defineBulkAction, postPath } from './bulk';

export function canPublish( { status, flyleaf_can: can }: Review ): boolean {
	return can.publish && [ 'draft', 'pending' ].includes( status );
}

export const publishReviews = defineBulkAction( {
	name: 'publish',
	isAllowed: canPublish,
	toRequest: ( review ) => ( {
		method: 'POST',
		path: postPath( review ),
		body: { status: 'publish' },
	} ),
	message: ( count ) =>
		sprintf(
			/* translators: %d: A number of reviews. */
			_n(
				'%d review published.',
				'%d reviews published.',
				count,
				'flyleaf'
			),
			count
		),
} );
