import { __, _n, sprintf } from '@wordpress/i18n';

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
	// A plugin may hold a post back, and core still answers that all went well.
	findProblem: ( body ) =>
		[ 'draft', 'pending' ].includes( Object( body ).status )
			? __(
					'Your site kept it unpublished. Open it to see why.',
					'flyleaf'
				)
			: undefined,
	message( count, done ) {
		const later = done.filter(
			( { status } ) => status === 'future'
		).length;
		const now = count - later;

		return [
			now &&
				sprintf(
					/* translators: %d: A number of reviews. */
					_n(
						'%d review published.',
						'%d reviews published.',
						now,
						'flyleaf'
					),
					now
				),
			later &&
				sprintf(
					/* translators: %d: A number of reviews. */
					_n(
						'%d review scheduled.',
						'%d reviews scheduled.',
						later,
						'flyleaf'
					),
					later
				),
		]
			.filter( Boolean )
			.join( ' ' );
	},
} );
