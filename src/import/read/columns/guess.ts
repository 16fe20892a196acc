/**
 * Guesses what the columns that no format describes are for.
 */
import { isDate, splitReads } from '../cells/dates';
import { toHalfWidth, unquoteCell } from '../cells/numbers';
import { looksInverted } from '../cells/people';
import { splitRating } from '../cells/ratings';
import { isStatusWord } from '../cells/status';
import { readFlag } from '../cells/words';
import { columnKey, type TableRow } from '../csv/row';
import type { Role } from '../formats/format';
import {
	bindColumn,
	columnOf,
	isSameValue,
	roleOf,
	type Mapping,
} from './mapping';
import { rankOf, rolesNamed } from './names';

/** How many of a column's cells are looked at. */
const SAMPLE_SIZE = 200;

const isUrl = ( cell: string ) => /^https?:/i.test( cell );
const hasDate = ( cell: string ) =>
	splitReads( cell ).some( ( { text } ) => isDate( text ) );

/** Names that mean several things. "Note" is a rating in French, and "Read" may be a date or a tick. */
const FITS: Partial< Record< Role, ( cell: string ) => boolean > > = {
	rating: ( cell ) => splitRating( cell ).value >= 0,
	finished: hasDate,
	added: hasDate,
	status: ( cell ) => ! hasDate( cell ),
	length: ( cell ) => /^\d[^:h]*$/.test( cell ),
	year: ( cell ) => /\d/.test( cell ),
	series_position: ( cell ) => /^#?\d/.test( cell ),
	// A bare number could be hours, minutes or seconds.
	duration: ( cell ) => /\d ?[:h]/.test( cell ),
	private: ( cell ) =>
		readFlag( cell ) !== null ||
		/^(public|private|hidden|(friends|followers)( only)?)$/i.test( cell ),
	cover_url: isUrl,
	buy_url: isUrl,
};

// The cells of a column that are not empty.
export function columnCells( rows: TableRow[], index: number ): string[] {
	return rows.flatMap(
		( { cells } ) => unquoteCell( cells[ index ] ?? '' ) || []
	);
}

// Adds a guess for each role that the mapping lacks. A column is guessed by its name, if most of its cells agree.
export function withGuesses(
	known: Mapping,
	names: string[],
	rows: TableRow[]
): Mapping {
	const mapping = [ ...known, ...splitAuthorName( known, names ) ];
	const options = names
		.flatMap( ( name, index ) =>
			rolesNamed( name ).map( ( role ) => ( {
				index,
				role,
				rank: rankOf( name, role ),
			} ) )
		)
		.sort( ( a, b ) => a.rank - b.rank );

	const hasStatus =
		columnOf( known, 'status' ) >= 0 ||
		options.some( ( { role } ) => role === 'status' );

	for ( const { index, role } of options ) {
		// A second ISBN is a fallback: a spreadsheet often rounds the longer one.
		const isTaken = ( role === 'isbn' ? known : mapping ).some(
			( binding ) => isSameValue( binding.role, role )
		);
		// Beside "Month", a plain "Year" is when the book was read.
		const isLogYear =
			columnKey( names[ index ] ) === 'year' &&
			names.map( columnKey ).includes( 'month' );
		if ( isTaken || isLogYear || roleOf( mapping, index ) ) {
			continue;
		}

		const cells = columnCells( rows, index ).slice( 0, SAMPLE_SIZE );
		const most = ( test: ( cell: string ) => boolean ) =>
			cells.map( toHalfWidth ).filter( test ).length > cells.length / 2;
		const fits = FITS[ role ];
		if ( role === 'author' && most( looksInverted ) ) {
			mapping.push( bindColumn( index, 'author_inverted' ) );
		} else if (
			role === 'shelves' &&
			! hasStatus &&
			most( isStatusWord )
		) {
			mapping.push( bindColumn( index, 'status' ) );
		} else if ( ! fits || ! cells.length || most( fits ) ) {
			mapping.push( bindColumn( index, role ) );
		}
	}
	return mapping;
}

// "Author first name" and "Author last name", if no column has the whole name.
function splitAuthorName( known: Mapping, names: string[] ): Mapping {
	const indexes = [
		/^(authors?)?(first(name)?|givenname)$|^vorname$|^prénom$/,
		/^(authors?)?(last(name)?|surname)$|^nachname$|^nom$/,
	].map( ( pattern ) =>
		names.findIndex( ( name ) => pattern.test( columnKey( name ) ) )
	);
	const hasAuthor =
		known.some( ( { role } ) => isSameValue( role, 'author' ) ) ||
		names.some( ( name ) => rolesNamed( name ).includes( 'author' ) );
	const clean = ( ...parts: string[] ) => parts.join( ' ' );

	return hasAuthor || indexes.includes( -1 )
		? []
		: [ { role: 'author', indexes, clean, isGuess: true } ];
}
