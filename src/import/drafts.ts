/**
 * Books that are private or not read yet are imported as drafts. Mirrors post_status() in PHP.
 */
import { _n, sprintf } from '@wordpress/i18n';

import { isUnread } from '../book/model/status';
import type { ImportRow } from './types';

// Flyleaf's own export says which posts are drafts.
export function isUnreadDraft( { book, post }: ImportRow ): boolean {
	return ! post && isUnread( book.status );
}

export function isAlwaysDraft( row: ImportRow ): boolean {
	return isUnreadDraft( row ) || !! row.isPrivate;
}

export function describeDrafts( count: number ): string {
	return sprintf(
		/* translators: %d: A number of books. */
		_n(
			'%d book is not read yet, so it is always imported as a draft. Your Reading List shows it.',
			'%d books are not read yet, so they are always imported as drafts. Your Reading List shows them.',
			count,
			'flyleaf'
		),
		count
	);
}
