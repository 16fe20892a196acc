import { __ } from '@wordpress/i18n';
import Papa from 'papaparse';

export interface Header {
	names: string[];
	delimiter: string;
	/** The row's number as a spreadsheet shows it. */
	line: number;
	/** Where in the text the header starts. */
	offset: number;
}

/** The first wins a tie. A comma is last, because a heading may have one. */
const DELIMITERS = [ '\t', ';', '|', ',' ];

/** How many characters may come before the end of the header. */
const MAX_HEADER_OFFSET = 20_000;

/** A line, which goes on past a break in a short quoted heading. */
const LINE =
	/(?:(?<=^|[\t\n,;|])"[^"\r\n,;\t]{1,40}\r?\n[^"\r\n,;\t]{1,40}"(?=[\t\r\n,;|])|.)*(?:\r*\n|\r|$)/g;

// Each of the first lines, as if it were the header. A title above a table would mislead a guess from the whole file.
export function headerCandidates( text: string ): Header[] {
	const lines = [ ...text.slice( 0, MAX_HEADER_OFFSET ).matchAll( LINE ) ];
	// Excel obeys a first line of "sep=;" and does not show it.
	const declared = /^"?sep=(.)/i.exec( text )?.[ 1 ];
	const delimitersToGuess = [ ...( declared ?? '' ), ...DELIMITERS ];

	return lines.slice( declared ? 1 : 0 ).map( ( line, index ) => {
		const content = line[ 0 ].replace( /[\r\n]+$/, '' );
		const { data, meta } = Papa.parse< string[] >( content, {
			delimitersToGuess,
		} );
		const [ names = [] ] = data;

		return {
			names,
			// A single column keeps its commas.
			delimiter: names.length > 1 ? meta.delimiter : '\t',
			line: index + 1,
			offset: line.index,
		};
	} );
}

// Why a text cannot be a table at all, or null.
export function explainNotATable( text: string ): string | null {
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
	return null;
}
