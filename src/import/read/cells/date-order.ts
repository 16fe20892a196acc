import { __, sprintf } from '@wordpress/i18n';

import type { DateOrder } from '../../types';
import { DateOrderNeeded, type Warn } from '../errors';
import { readDate } from './dates';

interface DateCell {
	text: string;
	line: number;
}

// Detects whether a file puts the day or the month first. The user's choice applies only if the file is ambiguous.
export function detectDateOrder(
	dates: DateCell[],
	chosen: DateOrder | undefined,
	warn: Warn
): DateOrder {
	const evidence = new Map< DateOrder, string >();
	let ambiguous;

	for ( const date of dates ) {
		const { dmy, mdy } = readDate( date.text );
		if ( dmy && mdy && dmy !== mdy ) {
			ambiguous ??= date;
		} else if ( dmy !== mdy ) {
			evidence.set( dmy ? 'dmy' : 'mdy', date.text );
		}
	}

	if ( evidence.size === 1 ) {
		const [ [ order, example ] ] = evidence;
		if ( chosen && chosen !== order ) {
			warn(
				sprintf(
					/* translators: %s: A date, such as 31/01/22. */
					__(
						'The chosen date order was not used, because the file’s date %s shows the opposite one.',
						'flyleaf'
					),
					example
				)
			);
		}
		return order;
	}
	if ( ambiguous && ! chosen ) {
		throw new DateOrderNeeded( ambiguous.text, ambiguous.line );
	}
	return chosen ?? 'dmy';
}
