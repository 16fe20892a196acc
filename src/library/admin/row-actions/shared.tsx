import { _n, sprintf } from '@wordpress/i18n';

import type { BatchResult } from '../../actions/batch';
import type { Outcome } from '../../actions/define';
import { reviewTitle } from '../../actions/review';
import type { Review } from '../../actions/review';

// Names what a dialog is about to change.
export function Subject( { reviews }: { reviews: Review[] } ) {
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

// Why nothing at all was changed. If only some rows failed, the screen's notice lists them.
export function totalFailure( outcome: Outcome< BatchResult > ) {
	if ( ! outcome.ok ) {
		return outcome.message;
	}
	const { done, failures } = outcome.result;
	return done.length ? undefined : failures[ 0 ]?.message;
}
