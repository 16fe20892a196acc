/**
 * Splits a list of reads, such as StoryGraph's "2024/09/20-2024/10/30, 2019/04/29".
 */
import { isDate } from './dates';
import { normalizeText } from './lists';

export interface Read {
	/** When it ended, as the file writes it. */
	text: string;
	/** False for a date by itself. */
	isRange: boolean;
}

/** StoryGraph lets a reader give only the year or the month. */
const PARTIAL_DATE = /^(\d{4}(\/\d\d?)?)?$/;

// Leaves out a read that has a start and no end.
export function splitReads( cell: string ): Read[] {
	const text = normalizeText( cell );
	// A spreadsheet rewrites a cell that holds one date, perhaps with a comma.
	const items = isDate( text ) ? [ text ] : text.split( /[,;|]/ );

	return items
		.map( ( item ) => toRead( item.trim() ) )
		.filter( ( read ) => read.text );
}

function toRead( text: string ): Read {
	const dashes = isDate( text )
		? []
		: [ ...text.slice( 0, 40 ).matchAll( /\p{Pd}| to /gu ) ];
	const dash = dashes.findLast( ( { index } ) => {
		const start = text.slice( 0, index ).trim();
		return PARTIAL_DATE.test( start ) || isDate( start );
	} );

	return dash
		? {
				text: text.slice( dash.index + dash[ 0 ].length ).trim(),
				isRange: true,
			}
		: { text, isRange: false };
}
