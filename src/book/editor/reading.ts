/**
 * What follows from a change of reading status. classic/reading.php does the same when its form is saved.
 */
import { date } from '@wordpress/date';

import { isUnread } from '../model/status';
import type { Book } from '../model/book';

// Finishing a book dates it today, in the site's time zone, unless it has a date.
export function statusChanges( book: Book, status: string ): Book {
	return ! status && isUnread( book.status ) && ! book.finished
		? { status, finished: date( 'Y-m-d', new Date() ) }
		: { status };
}

// Moves the date finished to the earlier reads.
export function rereadChanges( book: Book ): Book {
	const dates = `${ book.earlier_reads ?? '' },${ book.finished ?? '' }`
		.split( ',' )
		.filter( Boolean );

	return {
		earlier_reads: [ ...new Set( dates ) ].sort().join( ',' ),
		finished: '',
	};
}
