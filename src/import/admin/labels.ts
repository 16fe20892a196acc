import { __, sprintf } from '@wordpress/i18n';

import { formatNumber } from '../../book/model/format';

const SOURCE_NAMES: Partial< Record< string, string > > = {
	goodreads: 'Goodreads',
	storygraph: 'StoryGraph',
	flyleaf: 'Flyleaf',
};

export function sourceName( source: string ): string {
	return SOURCE_NAMES[ source ] ?? source;
}

export function rowLabel( line: number ): string {
	/* translators: %d: A row's number in a spreadsheet. */
	return sprintf( __( 'Row %d', 'flyleaf' ), line );
}

export function withCount( label: string, count: number ): string {
	return sprintf(
		/* translators: 1: The name of a list. 2: How many books are in it. */
		__( '%1$s (%2$s)', 'flyleaf' ),
		label,
		formatNumber( count )
	);
}
