import { __ } from '@wordpress/i18n';

import type { Format } from './format';

export const STORYGRAPH: Format = {
	source: 'storygraph',
	name: 'StoryGraph',
	signatures: [
		[ 'ISBN/UID' ],
		[ 'Read Status', 'Star Rating' ],
		[ 'Read Status', 'Last Date Read' ],
		[ 'Read Status', 'Authors', 'Date Added' ],
	],
	columns: [
		[ 'title', 'Title' ],
		[ 'author', 'Authors' ],
		[ 'contributors', 'Contributors' ],
		[ 'isbn', 'ISBN/UID' ],
		[ 'rating', 'Star Rating' ],
		[ 'format', 'Format' ],
		[ 'finished', 'Last Date Read' ],
		[ 'reads', 'Dates Read' ],
		[ 'added', 'Date Added' ],
		[ 'status', 'Read Status' ],
		[ 'shelves', 'Tags' ],
		[ 'review', 'Review' ],
		[ 'content_warnings', 'Content Warnings', splitLevels ],
		[ 'content_warnings', 'Content Warning Description' ],
		// Their names in 2021.
		[ 'author', 'Author' ],
		[ 'isbn', 'ISBN' ],
	],
	help: {
		url: 'https://app.thestorygraph.com/user-export',
		text: () =>
			__( 'Manage Account, then Export StoryGraph Library.', 'flyleaf' ),
	},
};

// "Graphic: War,Death; Moderate: ; Minor: Grief;"
function splitLevels( cell: string ): string[] {
	return cell
		.split( /[;\r\n]/ )
		.map( ( level ) => level.replace( /,/g, ', ' ).trim() )
		.filter( ( level ) => ! level.endsWith( ':' ) );
}
