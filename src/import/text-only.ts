/**
 * Importing only the books that have review text.
 */
import { __ } from '@wordpress/i18n';

import type { ImportRow } from './types';

// Why a row is not ticked at first, or null.
export function skipReasonOf( row: ImportRow, isTextOnly: boolean ) {
	const lacksText = isTextOnly && row.content.trim() === '';
	return (
		row.skipReason ??
		( lacksText ? __( 'No review text', 'flyleaf' ) : null )
	);
}

export function readyRows( rows: ImportRow[], isTextOnly: boolean ) {
	return rows.filter( ( row ) => ! skipReasonOf( row, isTextOnly ) );
}
