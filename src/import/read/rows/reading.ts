/**
 * A row's reading: its status, its dates, and whether it is ticked at first.
 */
import { __ } from '@wordpress/i18n';

import { isUnread, READ } from '../../../book/model/status';
import type { DateOrder } from '../../types';
import { validDate } from '../cells/validate';
import type { Mapping } from '../columns/mapping';
import type { Warn } from '../errors';
import type { Format, Role } from '../formats/format';
import type { Entry } from './entry';

/** A table with none of these is a plain list of books, and all of them are ticked. */
const READING_ROLES: Role[] = [
	'status',
	'rating',
	'review',
	'finished',
	'reads',
];

interface Evidence {
	/** The status that its shelves name. */
	shelved: string | null;
	isFinished: boolean;
	/** Whether it has a rating or a review. */
	hasOpinion: boolean;
}

export function selectRow(
	entry: Entry,
	{ format, mapping }: { format: Format; mapping: Mapping },
	{ shelved, isFinished, hasOpinion }: Evidence
): { status: string; skipReason: string | null } {
	const hasShelf = entry.first( 'status' ) !== '';
	// A shelf of the owner's own, such as "wishlist", holds unread books unless the row shows otherwise.
	const status =
		shelved ??
		( hasShelf && ! hasOpinion && ! isFinished ? 'to-read' : READ );
	const isPlainList = ! mapping.some( ( { role } ) =>
		READING_ROLES.includes( role )
	);
	const isRead = shelved ? shelved === READ : isFinished || isPlainList;

	let skipReason = null;
	if ( entry.isDeleted ) {
		skipReason = __( 'Deleted in the app', 'flyleaf' );
	} else if ( entry.mayHoldNote ) {
		skipReason = __( 'May have a note in the wrong column', 'flyleaf' );
	} else if ( ! isRead && ! hasOpinion && status !== 'reading' ) {
		skipReason = __( 'Not read, rated or reviewed', 'flyleaf' );
	} else if ( format.mayBePrivate && isUnread( status ) ) {
		// Even as a draft, it would be on the Reading List.
		skipReason = __(
			'May be private, and visitors would see it',
			'flyleaf'
		);
	}
	return { status, skipReason };
}

// A book's date finished and its earlier reads. A book that is unread now has only earlier reads.
export function readDatesFinished(
	entry: Entry,
	shelved: string | null,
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
			const mayBeStart = isUnread( shelved ) && ! isRange;
			return ! date || ( mayBeStart && date > ( last ?? '' ) )
				? []
				: [ date ];
		} );

	const dates = [ ...ends, ...( last ? [ last ] : [] ) ].sort();
	const finished = isUnread( shelved )
		? null
		: ( last ?? dates.at( -1 ) ?? null );
	return { finished, earlier: dates.filter( ( date ) => date !== finished ) };
}
