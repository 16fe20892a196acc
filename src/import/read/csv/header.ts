import { __, sprintf } from '@wordpress/i18n';
import Papa from 'papaparse';

import type { Source } from '../../types';
import { ImportError } from '../errors';
import { columnKey } from './row';

export interface Header {
	source: Source;
	names: string[];
	delimiter: string;
	/** The row's number as a spreadsheet shows it. */
	line: number;
	/** Where in the text the header starts. */
	offset: number;
}

const DELIMITERS = [ ',', ';', '\t', '|' ];

/** How many characters may come before the end of the header. */
const MAX_HEADER_OFFSET = 20_000;

/** Columns that identify a service's export. */
const GOODREADS_COLUMNS = [
	'My Rating',
	'My Review',
	'Exclusive Shelf',
	'Bookshelves',
	'Author l-f',
];
const STORYGRAPH_COLUMNS = [
	'Star Rating',
	'Read Status',
	'ISBN/UID',
	'Last Date Read',
	'Dates Read',
];

// Finds the header row and the delimiter. Lines above the header are skipped.
export function findHeader( text: string ): Header {
	const lines = [
		...text.slice( 0, MAX_HEADER_OFFSET ).matchAll( /.*(?:\r*\n|\r|$)/g ),
	];
	// Excel obeys a first line of "sep=;" and does not show it.
	const declared = /^"?sep=(.)/i.exec( text )?.[ 1 ];
	const delimiters = declared ? [ declared, ...DELIMITERS ] : DELIMITERS;

	for ( const [ index, line ] of lines.entries() ) {
		for ( const delimiter of delimiters ) {
			const [ names = [] ] = Papa.parse< string[] >(
				line[ 0 ].replace( /[\r\n]+$/, '' ),
				{ delimiter }
			).data;
			const source = detectSource( names );
			if ( source ) {
				return {
					source,
					names,
					delimiter,
					line: declared ? index : index + 1,
					offset: line.index,
				};
			}
		}
	}
	throw new ImportError( explainMissingHeader( text ) );
}

function detectSource( names: string[] ): Source | null {
	const keys = names.map( columnKey );
	const has = ( name: string ) => keys.includes( columnKey( name ) );
	if ( has( 'post_title' ) && [ 'flyleaf_id', 'book_author' ].some( has ) ) {
		return 'flyleaf';
	}

	const goodreads = GOODREADS_COLUMNS.filter( has ).length;
	const storygraph = STORYGRAPH_COLUMNS.filter( has ).length;
	const source = storygraph > goodreads ? 'storygraph' : 'goodreads';
	const count = Math.max( goodreads, storygraph );

	if ( has( 'Title' ) ) {
		const hasGoodreadsId = has( 'Book Id' ) && has( 'Author' );
		return count > 0 || hasGoodreadsId ? source : null;
	}
	if ( count > 1 || has( 'flyleaf_id' ) ) {
		throw new ImportError(
			sprintf(
				/* translators: %s: A column's name. */
				__(
					'The file has no “%s” column. Put it back, or export your library again.',
					'flyleaf'
				),
				count > 1 ? 'Title' : 'post_title'
			)
		);
	}
	return null;
}

function explainMissingHeader( text: string ): string {
	const start = text.trimStart().slice( 0, 1000 );

	if ( start === '' ) {
		return __( 'The file is empty.', 'flyleaf' );
	}
	if ( /[\0-\x08]/.test( start ) ) {
		return __(
			'This is not a text file. Export your library as CSV.',
			'flyleaf'
		);
	}
	if ( /^[<[{]/.test( start ) ) {
		return __(
			'This is a web page, XML or JSON, not a CSV file. Export your library as CSV.',
			'flyleaf'
		);
	}
	// Never shows the file's first row: without a header it could hold a private note.
	return sprintf(
		/* translators: 1: Column names in a Goodreads export. 2: Column names in a StoryGraph export. */
		__(
			'This is not a Goodreads, StoryGraph or Flyleaf export: it has no header row with columns such as %1$s (Goodreads) or %2$s (StoryGraph).',
			'flyleaf'
		),
		'“Title”, “My Rating”',
		'“Title”, “Star Rating”'
	);
}
