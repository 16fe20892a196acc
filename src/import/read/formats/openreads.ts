import { __ } from '@wordpress/i18n';

import { uninvertName } from '../cells/people';
import { statusToShelf } from '../cells/status';
import type { Format } from './format';

export const OPENREADS: Format = {
	source: 'openreads',
	name: 'Openreads',
	signatures: [
		[ 'my_review', 'olid' ],
		[ 'my_review', 'readings' ],
		[ 'my_review', 'deleted' ],
	],
	// The "id" of early versions is left out: restoring a backup changes it.
	columns: [
		[ 'title', 'title' ],
		[ 'subtitle', 'subtitle' ],
		[ 'author', 'author', author ],
		[ 'isbn', 'isbn' ],
		[ 'rating', 'rating' ],
		[ 'length', 'pages' ],
		[ 'format', 'book_format' ],
		[ 'year', 'publication_year' ],
		[ 'finished', 'readings', datesFinished ],
		[ 'finished', 'finish_date' ],
		[ 'added', 'date_added' ],
		[ 'status', 'status', statusToShelf ],
		[ 'deleted', 'deleted' ],
		[ 'shelves', 'tags', ( cell ) => cell.split( '|||||' ) ],
		[ 'review', 'my_review' ],
	],
	notes: {
		column: 'notes',
		nextCell: /^(paperback|hardcover|ebook|audiobook)$/i,
	},
	help: {
		text: () => __( 'Settings, then Backup, then Export CSV.', 'flyleaf' ),
	},
};

// Open Library gives it a few names as "Lee, Ann".
function author( cell: string ): string {
	return /^[^\s,]+, [^\s,]+$/.test( cell ) ? uninvertName( cell ) : cell;
}

// "start|end|milliseconds", with a semicolon between readings.
function datesFinished( cell: string ): string {
	return cell
		.split( ';' )
		.map( ( reading ) => reading.split( '|' )[ 1 ] ?? reading )
		.filter( Boolean )
		.join( ';' );
}
