import { __ } from '@wordpress/i18n';

import { normalizeInteger } from '../cells/numbers';
import { splitNames } from '../cells/people';
import { statusToShelf } from '../cells/status';
import { splitList } from '../cells/words';
import type { Format } from './format';

export const HARDCOVER: Format = {
	source: 'hardcover',
	name: 'Hardcover',
	signatures: [
		[ 'Hardcover Book ID' ],
		[ 'Hardcover Edition ID' ],
		[ 'Privacy', 'Review Contains Spoilers' ],
	],
	// Lists are left out, because the file does not say which of them are private.
	columns: [
		[ 'title', 'Title' ],
		[ 'id', 'Hardcover Book ID' ],
		[ 'author', 'Author', authors ],
		// Those who are authors are not repeated as contributors.
		[ 'contributors', 'Author' ],
		[ 'series', 'Series' ],
		[ 'isbn', 'ISBN 13' ],
		[ 'isbn', 'ISBN 10' ],
		[ 'rating', 'Rating' ],
		[ 'length', 'Pages' ],
		[ 'duration', 'Duration in Seconds', minutes ],
		[ 'publisher', 'Publisher' ],
		[ 'format', 'Binding' ],
		[ 'format', 'Media', medium ],
		[ 'finished', 'Date Finished' ],
		[ 'added', 'Date Added' ],
		[ 'status', 'Status', statusToShelf ],
		[ 'private', 'Privacy' ],
		[ 'genres', 'Genres', splitList ],
		[ 'shelves', 'Tags', splitList ],
		[
			'content_warnings',
			'Content Warnings',
			( cell ) => splitList( cell ).join( ', ' ),
		],
		[ 'review', 'Review' ],
		[ 'spoiler', 'Review Contains Spoilers' ],
	],
	// It is the edition's date, and not the year in which the book was first published.
	neverGuess: [ 'Publish Date' ],
	notes: { column: 'Private Notes', nextCell: /^(true|false)$/i },
	help: {
		text: () => __( 'Settings, then Export Your Data.', 'flyleaf' ),
	},
};

// Everyone but an author has a role: "Bo Ek (Cover Artist), Ann Lee". An anthology may have only an editor.
function authors( cell: string ): string {
	const names = splitNames( cell ).filter(
		( name ) => ! name.endsWith( ')' )
	);
	return names.join( ', ' ) || cell;
}

function minutes( cell: string ): string {
	const seconds = normalizeInteger( cell );
	return /^\d+$/.test( seconds )
		? String( Math.round( Number( seconds ) / 60 ) )
		: cell;
}

function medium( cell: string ): string {
	return cell.replace( /^book$/i, '' ).replace( /^audio$/i, 'Audiobook' );
}
