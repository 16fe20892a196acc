import { __, sprintf } from '@wordpress/i18n';

import { parseValue } from '../../../book/model/parse';
import type { DateOrder } from '../../types';
import { DateOrderNeeded, type Warn } from '../errors';
import { normalizeYear, toHalfWidth } from './numbers';
import { normalizeText } from './words';

/** A date read day-first and month-first, as `YYYY-MM-DD`. Null if that day does not exist. */
type ParsedDate = Record< DateOrder, string | null >;

const TIME =
	/(?:T|,? (?:at )?)\d\d?:\d\d(?::\d\d(?:[.,]\d+)?)? ?(?:[AP]\.?M\.?)? ?(?:Z|UTC|GMT)?(?:[+-]\d\d(?::?\d\d)?)?/i;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;

/** The languages in which a spreadsheet may have written a month's name. */
const LANGUAGES = [ 'en', 'de', 'es', 'fr', 'it', 'nl', 'pt', 'sv' ];

let months: { name: string; number: number }[] | undefined;

export function readDate( cell: string ): ParsedDate {
	// Truncates the cell, which could be a whole review. No date is longer.
	const text = toHalfWidth( cell.slice( 0, 80 ) )
		.replace( /\s+/g, ' ' )
		.replace( TIME, '' )
		.replace( WEEKDAY, '' )
		.trim();

	const yearLast = /^(\d\d?)[-/. ]+(\d\d?)[-/. ]+(\d\d|\d{4})\.?$/.exec(
		text
	);
	if ( yearLast ) {
		const [ , first, second, year ] = yearLast;
		return {
			dmy: calendarDate( year, second, first ),
			mdy: calendarDate( year, first, second ),
		};
	}

	const date = yearFirst( text ) ?? serialDate( text ) ?? namedMonth( text );
	return { dmy: date, mdy: date };
}

export function isDate( cell: string ): boolean {
	return Object.values( readDate( cell ) ).some( Boolean );
}

// The year in a date of publication: "1855", "c1855" or "1855-01-05". Anything else is returned unchanged.
export function readYear( cell: string ): string {
	const year = serialDate( cell )?.slice( 0, 4 ) ?? normalizeYear( cell );
	return /^-?\d+$/.test( year )
		? year
		: ( /(?<!\d)[12]\d{3}(?!\d)/.exec( cell )?.[ 0 ] ?? cell );
}

function yearFirst( text: string ): string | null {
	const match =
		/^(\d{4})[-/.年 ]+(\d\d?)[-/.月 ]+(\d\d?)[.日]?$/.exec( text ) ??
		/^(\d{4})(\d\d)(\d\d)$/.exec( text );
	return match && calendarDate( match[ 1 ], match[ 2 ], match[ 3 ] );
}

// A spreadsheet's count of days, which shows when a cell loses its date format.
function serialDate( text: string ): string | null {
	return /^[2-5]\d{4}([.,]\d+)?$/.test( text )
		? new Date( Date.UTC( 1899, 11, 30 + parseInt( text, 10 ) ) )
				.toISOString()
				.slice( 0, 10 )
		: null;
}

// "2 Nov 2020", "November 2nd, 2020", "02-Nov-20" or "2020-Nov-02".
function namedMonth( text: string ): string | null {
	const words = text.match( /\p{L}{3,}/gu ) ?? [];
	const numbers = text.match( /\d+/g ) ?? [];
	const month = words.length === 1 ? monthNumber( words[ 0 ] ) : null;
	if ( month === null || numbers.length !== 2 ) {
		return null;
	}

	const [ first, second ] = numbers;
	return first.length === 4
		? calendarDate( first, String( month ), second )
		: calendarDate( second, String( month ), first );
}

// Returns the month whose name starts with the word, or null unless exactly one does.
function monthNumber( word: string ): number | null {
	months ??= LANGUAGES.flatMap( ( language ) => {
		const { format } = new Intl.DateTimeFormat( language, {
			month: 'long',
		} );
		return Array.from( { length: 12 }, ( _, index ) => ( {
			name: format( new Date( 2000, index, 15 ) ).toLowerCase(),
			number: index + 1,
		} ) );
	} );

	const [ number = null, ...others ] = new Set(
		months
			.filter( ( { name } ) => name.startsWith( word.toLowerCase() ) )
			.map( ( month ) => month.number )
	);
	return others.length === 0 ? number : null;
}

function calendarDate( year: string, month: string, day: string ) {
	const century = Number( year ) < 69 ? '20' : '19';
	const date = [
		year.length === 2 ? century + year : year,
		month.padStart( 2, '0' ),
		day.padStart( 2, '0' ),
	].join( '-' );
	return parseValue( 'date', date ).valid ? date : null;
}

interface Read {
	/** When it ended, as the file writes it. */
	text: string;
	/** False for a date by itself. */
	isRange: boolean;
}

/** StoryGraph lets a reader give only the year or the month. */
const PARTIAL_DATE = /^(\d{4}(\/\d\d?)?)?$/;

// Splits a list of reads, such as StoryGraph's "2024/09/20-2024/10/30, 2019/04/29". Leaves out one that has a start and no end.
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

interface DateCell {
	text: string;
	line: number;
}

// Detects whether a file puts the day or the month first. The user's choice applies only if the file is ambiguous.
export function detectDateOrder(
	dates: DateCell[],
	chosen: DateOrder | undefined,
	warn: Warn
): DateOrder {
	const evidence = new Map< DateOrder, string >();
	let ambiguous;

	for ( const date of dates ) {
		const { dmy, mdy } = readDate( date.text );
		if ( dmy && mdy && dmy !== mdy ) {
			ambiguous ??= date;
		} else if ( dmy !== mdy ) {
			evidence.set( dmy ? 'dmy' : 'mdy', date.text );
		}
	}

	if ( evidence.size === 1 ) {
		const [ [ order, example ] ] = evidence;
		if ( chosen && chosen !== order ) {
			warn(
				sprintf(
					/* translators: %s: A date, such as 31/01/22. */
					__(
						'The chosen date order was not used, because the file’s date %s shows the opposite one.',
						'flyleaf'
					),
					example
				)
			);
		}
		return order;
	}
	if ( ambiguous && ! chosen ) {
		throw new DateOrderNeeded( ambiguous.text, ambiguous.line );
	}
	return chosen ?? 'dmy';
}
