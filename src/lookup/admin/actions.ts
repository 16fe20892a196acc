import { __, _n, sprintf } from '@wordpress/i18n';

import { defineAction } from '../../library/actions/define';
import { toFailure } from '../../library/actions/report';
import type { Review } from '../../library/review';
import { settings } from '../../library/settings';
import type { BatchOptions } from '../../shared/batch';
import { chooseBook, sideloadCover } from '../api';
import type { Filled, PostOutcome, SavedCover } from '../api';
import { describeSavedCover } from '../cover';
import { fillLibrary, fillReviews } from './batches';
import type { RunInput, RunResult } from './batches';

export const lookUpDetails = defineAction<
	{ reviews: Review[] } & BatchOptions,
	PostOutcome[]
>( {
	name: 'look-up-details',
	can: ( { reviews } ) =>
		reviews.some( ( review ) => review.flyleaf_can.edit ),
	run: ( { reviews, ...options } ) =>
		fillReviews(
			reviews.map( ( { id } ) => id ),
			options
		),
	report( outcomes, { reviews } ) {
		const updated = changedIds( outcomes );
		const failures = outcomes.flatMap( ( { id, error } ) => {
			const review = reviews.find( ( row ) => row.id === id );
			return review && error
				? [ toFailure( review, error.message ) ]
				: [];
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

export const lookUpLibrary = defineAction< RunInput, RunResult >( {
	name: 'look-up-library',
	run: fillLibrary,
	report: ( { reviews, error } ) => ( {
		updated: changedIds( reviews ),
		error,
	} ),
} );

/** An empty `cover` turns down every choice. */
export const chooseCover = defineAction<
	{ id: number; cover: string },
	Filled[]
>( {
	name: 'choose-cover',
	run: ( { id, cover } ) => chooseBook( id, cover ),
	report: ( reviews ) => ( { updated: changedIds( reviews ) } ),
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

function changedIds( reviews: Filled[] ): number[] {
	return reviews
		.filter( ( { filled } ) => filled.length )
		.map( ( { id } ) => id );
}
