/** Brackets after a title, which may hold one more pair. */
const BRACKETS = /(?<=.) ?\(((?:[^()]|\([^()]*\))+)\)(?=(?: ?\([^()]*\))?$)/g;

/** What comes before a book's number: "Book", "Vol.", "#" or a last comma. */
const MARKER = /,? (?:book|vol\.?|volume) ?#?|,? ?#|(?<=\D),(?= \d{1,3}$)/;

/** "4", "4.5" or "1-3". */
const POSITION = /\d+(?:\.\d+)?(?: ?[-–] ?\d+(?:\.\d+)?)?/;

/** The first series named, and the number in it. */
const SERIES = new RegExp(
	`^([^#]+?)(?:${ MARKER.source }) ?(${ POSITION.source })(?!\\w)`,
	'i'
);

// Splits "Mort (Discworld, #4)". Brackets without a number, such as "(Penguin Classics)", are part of the title.
export function splitSeries( fullTitle: string ): {
	title: string;
	series?: string;
	position?: string;
} {
	// No real title is longer, and the patterns are slow on a page of text.
	const pairs = fullTitle.length < 1000 ? fullTitle.matchAll( BRACKETS ) : [];

	for ( const { 0: brackets, 1: inside, index } of [ ...pairs ].reverse() ) {
		const [ , series, position ] = SERIES.exec( inside ) ?? [];
		if ( series ) {
			const title =
				fullTitle.slice( 0, index ) +
				fullTitle.slice( index + brackets.length );
			return { title, series, position };
		}
	}
	return { title: fullTitle };
}

// A column of series: "Discworld (#4.0)", "Discworld, Book 4" or just "Discworld". Of several, the first counts.
export function readSeries( cell: string ): {
	series: string;
	position?: string;
} {
	const text = cell
		.slice( 0, 1000 )
		.replace( /^\((.*)\)$/, '$1' )
		.replace( / ?\(#\).*/, '' )
		.replace( /[([](#|(?=[\d.]+\]))/, '#' );
	const [ , series = text, position ] = SERIES.exec( text ) ?? [];

	return { series, position };
}

// Apps that store the number as a decimal write "4.0".
export function normalizePosition( cell: string ): string {
	return cell
		.replace( ',', '.' )
		.replace( /^(\d+)(?:\.0+|(\.\d*[1-9])0+)$/, '$1$2' );
}
