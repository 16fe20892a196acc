import { _n, sprintf } from '@wordpress/i18n';

import { formatNumber } from '../../../book/model/format';
import type { Queues } from '../../api';

// The books that have not been looked up at all.
export function countFresh( { isbn, name }: Queues ): number {
	return isbn.length + name.length;
}

export function countPrivate( queues: Queues ): number {
	return Object.values( queues.private ).flat().length;
}

// A sentence for each kind of work that is left.
export function describeQueues( queues: Queues ) {
	const fresh = countFresh( queues );
	const fallback = queues.fallback.length;
	const choice = queues.choice.length;
	const leftOut = countPrivate( queues );

	return {
		fresh:
			fresh > 0 &&
			sprintf(
				/* translators: %s: A number of books. */
				_n(
					'%s book is still to be looked up.',
					'%s books are still to be looked up.',
					fresh,
					'flyleaf'
				),
				formatNumber( fresh )
			),
		fallback:
			fallback > 0 &&
			sprintf(
				/* translators: %s: A number of books. */
				_n(
					'%s ISBN gave no cover, but a search by title may.',
					'%s ISBNs gave no cover, but a search by title may.',
					fallback,
					'flyleaf'
				),
				formatNumber( fallback )
			),
		choice:
			choice > 0 &&
			sprintf(
				/* translators: %s: A number of books. */
				_n(
					'%s book had no sure match, so its cover is yours to choose.',
					'%s books had no sure match, so their covers are yours to choose.',
					choice,
					'flyleaf'
				),
				formatNumber( choice )
			),
		private:
			leftOut > 0 &&
			sprintf(
				/* translators: %s: A number of reviews. */
				_n(
					'%s private or password-protected review is left out unless you include it.',
					'%s private or password-protected reviews are left out unless you include them.',
					leftOut,
					'flyleaf'
				),
				formatNumber( leftOut )
			),
	};
}
