import { __, sprintf } from '@wordpress/i18n';

import type { DateOrder } from '../types';
import { readDate } from './dates';
import { DateOrderNeeded } from './errors';

export interface DateCell {
	text: string;
	line: number;
}

// Decides for a whole file whether the day or the month comes first. The user's answer counts where the file cannot.
export function settleDateOrder(
	dates: DateCell[],
	answer?: DateOrder
): { order: DateOrder; warnings: string[] } {
	const proofs = new Map< DateOrder, string >();
	let ambiguous;

	for ( const date of dates ) {
		const { dmy, mdy } = readDate( date.text );
		if ( dmy && mdy && dmy !== mdy ) {
			ambiguous ??= date;
		} else if ( dmy !== mdy ) {
			proofs.set( dmy ? 'dmy' : 'mdy', date.text );
		}
	}

	if ( proofs.size === 1 ) {
		const [ [ order, proof ] ] = proofs;
		const isOverruled = answer !== undefined && answer !== order;
		return { order, warnings: isOverruled ? [ overruled( proof ) ] : [] };
	}
	if ( ambiguous && ! answer ) {
		throw new DateOrderNeeded( ambiguous.text, ambiguous.line );
	}
	return { order: answer ?? 'dmy', warnings: [] };
}

function overruled( proof: string ): string {
	return sprintf(
		/* translators: %s: A date, such as 31/01/22. */
		__(
			'The chosen date order was not used, because the file’s date %s shows the opposite one.',
			'flyleaf'
		),
		proof
	);
}
