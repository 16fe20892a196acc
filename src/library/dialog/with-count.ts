import { __, sprintf } from '@wordpress/i18n';

import { formatNumber } from '../../book/model/format';

export function withCount( label: string, count: number ): string {
	return sprintf(
		/* translators: 1: The name of a list. 2: How many books are in it. */
		__( '%1$s (%2$s)', 'flyleaf' ),
		label,
		formatNumber( count )
	);
}
