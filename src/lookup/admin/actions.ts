import { __, _n, sprintf } from '@wordpress/i18n';

import { defineAction } from '../../library/actions/define';
import { toFailure } from '../../library/actions/report';
import type { Review } from '../../library/review';
import { settings } from '../../library/settings';
import { sideloadCover, type PostOutcome, type SavedCover } from '../api';
import { describeSavedCover } from '../messages';
import { changedIds } from '../results';
import { fillInBatches, type BatchOptions } from './batches';

export const lookUpDetails = defineAction<
	{ reviews: Review[] } & BatchOptions,
	PostOutcome[]
>( {
	name: 'look-up-details',
	can: ( { reviews } ) =>
		reviews.some( ( review ) => review.flyleaf_can.edit ),
	run: ( { reviews, ...options } ) =>
		fillInBatches(
			reviews.map( ( { id } ) => id ),
			options
		),
	report( outcomes, { reviews } ) {
		const errors = new Map(
			outcomes.map( ( { id, error } ) => [ id, error ] )
		);
		const updated = changedIds( outcomes );
		const failures = reviews.flatMap( ( review ) => {
			const message = errors.get( review.id )?.message;
			return message ? [ toFailure( review, message ) ] : [];
		} );

		return {
			updated,
			failures,
			message:
				failures.length < outcomes.length
					? describeFilled( updated.length )
					: undefined,
		};
	},
} );

export const saveCover = defineAction< { review: Review }, SavedCover >( {
	name: 'save-cover',
	can: ( { review } ) =>
		settings.capabilities.uploadFiles && review.flyleaf_can.edit,
	run: ( { review } ) => sideloadCover( review.id ),
	report: ( { featured, isCoverImage }, { review } ) => ( {
		updated: featured || isCoverImage ? [ review.id ] : [],
		message: describeSavedCover( featured, isCoverImage ),
	} ),
} );

function describeFilled( count: number ): string {
	if ( ! count ) {
		return __( 'Open Library had nothing to add.', 'flyleaf' );
	}
	return sprintf(
		/* translators: %d: A number of reviews. */
		_n(
			'Details added to %d review.',
			'Details added to %d reviews.',
			count,
			'flyleaf'
		),
		count
	);
}
