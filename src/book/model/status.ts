/**
 * Reading statuses. Mirrors status.php; both must pass tests/fixtures/book-values.json.
 */
import { _x } from '@wordpress/i18n';

import type { PostMeta } from './field';

/** The statuses that are stored. */
export const STATUSES = [ 'reading', 'to-read', 'did-not-finish' ];

/** The name for having no status. It is never stored. */
export const READ = 'read';

// Whether a book is still ahead of its reader. Mirrors UNREAD_STATUSES.
export function isUnread( status: unknown ): boolean {
	return status === 'reading' || status === 'to-read';
}

// The body of a save that puts back a status and its dates exactly. See storage/reading.php.
export function restoreReading( meta: PostMeta ) {
	const keys = [ 'status', 'finished', 'earlier_reads' ].map(
		( name ) => `flyleaf_book_${ name }`
	);

	return {
		meta: Object.fromEntries( keys.map( ( key ) => [ key, meta[ key ] ] ) ),
		flyleaf_keep_dates: true,
	};
}

// The label of each status, READ first.
export function statusLabels(): Record< string, string > {
	return {
		[ READ ]: _x( 'Read', 'reading status', 'flyleaf' ),
		reading: _x( 'Reading', 'reading status', 'flyleaf' ),
		'to-read': _x( 'To read', 'reading status', 'flyleaf' ),
		'did-not-finish': _x( 'Did not finish', 'reading status', 'flyleaf' ),
	};
}
