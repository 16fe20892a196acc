import { __, _x, sprintf } from '@wordpress/i18n';

import { FORMATS, SPREADSHEET } from '../read/formats';

export function sourceName( source: string ): string {
	return source === SPREADSHEET.source
		? _x( 'a spreadsheet', 'in “3 books from a spreadsheet”', 'flyleaf' )
		: ( FORMATS.find( ( format ) => format.source === source )?.name ??
				source );
}

export function rowLabel( line: number ): string {
	/* translators: %d: A row's number in a spreadsheet. */
	return sprintf( __( 'Row %d', 'flyleaf' ), line );
}
