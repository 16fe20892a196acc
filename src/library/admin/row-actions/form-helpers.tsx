import { _n, sprintf } from '@wordpress/i18n';

import type { BulkResult } from '../../actions/bulk';
import type { Outcome } from '../../actions/define';
import { reviewTitle, type Review } from '../../review';

// Shows the review's title, or the number of selected reviews.
export function SelectionLabel( { reviews }: { reviews: Review[] } ) {
	return (
		<p className="flyleaf-library-form__subject">
			{ reviews.length === 1
				? reviewTitle( reviews[ 0 ] )
				: sprintf(
						/* translators: %d: A number of reviews. */
						_n(
							'%d review',
							'%d reviews',
							reviews.length,
							'flyleaf'
						),
						reviews.length
					) }
		</p>
	);
}

// The value that all the reviews have, or undefined if they differ.
export function sharedValue< Value >(
	reviews: Review[],
	read: ( review: Review ) => Value
): Value | undefined {
	const values = new Set( reviews.map( read ) );
	return values.size === 1 ? [ ...values ][ 0 ] : undefined;
}

// A partial failure closes the dialog; the screen's notice lists those rows.
export function errorIfAllFailed( outcome: Outcome< BulkResult > ) {
	if ( ! outcome.ok ) {
		return outcome.message;
	}
	const { done, failures } = outcome.result;
	return done.length ? undefined : failures[ 0 ]?.message;
}
