/**
 * What becomes of a row: whether it is ticked at first, and whether it is imported as a draft or a private post.
 * The second mirrors post_status() in PHP.
 */
import { __, _n, sprintf } from '@wordpress/i18n';

import { isUnread } from '../book/model/status';
import type { ImportRow } from './types';

export function isPrivate( row: ImportRow ): boolean {
	return !! row.isPrivate || row.post?.status === 'private';
}

// Flyleaf's own export says which posts are drafts.
export function isUnreadDraft( row: ImportRow ): boolean {
	return ! row.post && ! row.isPrivate && isUnread( row.book.status );
}

export function describePrivate( count: number ): string {
	return sprintf(
		/* translators: %d: A number of books. */
		_n(
			'%d book is private, and stays hidden from your visitors.',
			'%d books are private, and stay hidden from your visitors.',
			count,
			'flyleaf'
		),
		count
	);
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

// Why a row is not ticked at first, or null.
export function skipReasonOf( row: ImportRow, isTextOnly: boolean ) {
	const lacksText = isTextOnly && row.content.trim() === '';
	return (
		row.skipReason ??
		( lacksText ? __( 'No review text', 'flyleaf' ) : null )
	);
}
