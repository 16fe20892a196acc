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

/** A tab is first so that a single column, which fits any of them, keeps its commas. */
const DELIMITERS = [ '\t', ',', ';', '|' ];

/** How many characters may come before the end of the header. */
const MAX_HEADER_OFFSET = 20_000;

/** A line, which goes on past a break in a short quoted heading. */
const LINE =
	/(?:(?<=^|[\t\n,;|])"[^"\r\n,;\t]{1,40}\r?\n[^"\r\n,;\t]{1,40}"(?=[\t\r\n,;|])|.)*(?:\r*\n|\r|$)/g;

// Each of the first lines, split in each way. The ways that give a line more cells come first.
export function headerCandidates( text: string ): Header[] {
	const lines = [ ...text.slice( 0, MAX_HEADER_OFFSET ).matchAll( LINE ) ];
	// Excel obeys a first line of "sep=;" and does not show it.
	const declared = /^"?sep=(.)/i.exec( text )?.[ 1 ];
	const delimiters = declared ? [ declared, ...DELIMITERS ] : DELIMITERS;

	return lines.slice( declared ? 1 : 0 ).flatMap( ( line, index ) =>
		delimiters
			.map( ( delimiter ) => ( {
				names:
					Papa.parse< string[] >(
						line[ 0 ].replace( /[\r\n]+$/, '' ),
						{ delimiter }
					).data[ 0 ] ?? [],
				delimiter,
				line: index + 1,
				offset: line.index,
			} ) )
			.sort( ( a, b ) => b.names.length - a.names.length )
	);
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
