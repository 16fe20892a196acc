/**
 * A row's reading status, and whether it is ticked at first.
 */
import { __ } from '@wordpress/i18n';

import { isUnread, READ } from '../../../book/model/status';
import type { Mapping } from '../columns/mapping';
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
