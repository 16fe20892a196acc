import { __ } from '@wordpress/i18n';

import type { DateOrder } from '../../types';
import { validDate } from '../cells/validate';
import type { Warn } from '../errors';
import type { Entry } from './entry';

// A book's date finished and its earlier reads. A book that is unread now has only earlier reads.
export function readDatesFinished(
	entry: Entry,
	isUnread: boolean,
	order: DateOrder,
	warn: Warn
): { finished: string | null; earlier: string[] } {
	const label = __( 'Date finished', 'flyleaf' );
	const last = validDate( entry.finished, order, label, warn );
	const ends = entry.reads
		.filter( ( { text } ) => text !== entry.finished )
		.flatMap( ( { text, isRange } ) => {
			const date = validDate( text, order, label, warn );
			// A date by itself may be when the current read began.
			const mayBeStart = isUnread && ! isRange;
			return ! date || ( mayBeStart && date > ( last ?? '' ) )
				? []
				: [ date ];
		} );

	const dates = [ ...ends, ...( last ? [ last ] : [] ) ].sort();
	const finished = isUnread ? null : ( last ?? dates.at( -1 ) ?? null );
	return { finished, earlier: dates.filter( ( date ) => date !== finished ) };
}
