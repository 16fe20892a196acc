/**
 * Sorts the people that a row names into authors, narrators and other contributors.
 */
import { normalizeText, uniqueNames } from './words';

const OTHER_ROLE =
	/\((translat|narrat|illustrat|foreword|introduction|afterword|reader)[^)]*\)$/i;
const NARRATOR_ROLE = /^(narrat|reader|read by)/i;

/** Not the comma before "Jr.", nor one between two roles in brackets. */
const SEPARATOR = /,(?! ?[JS]r\b)(?![^()]{0,60}\))/;

export function readPeople( authorsCell: string, contributorsCell: string ) {
	const listed = splitNames( authorsCell );
	const authors = listed.filter( ( name ) => ! OTHER_ROLE.test( name ) );
	// The authors come first, so that one who is listed again without a role is dropped.
	const others = uniqueNames( [
		...authors,
		...listed,
		...splitNames( contributorsCell ),
	] )
		.slice( authors.length )
		.map( splitRoles );
	const narrates = ( role: string ) => NARRATOR_ROLE.test( role );

	return {
		author: authors.join( ', ' ),
		narrator: uniqueNames(
			others
				.filter( ( { roles } ) => roles.some( narrates ) )
				.map( ( { name } ) => name )
		).join( ', ' ),
		contributors: others
			.filter( ( { roles } ) => ! roles.every( narrates ) )
			.map( ( { credit } ) => credit )
			.join( ', ' ),
	};
}

export function splitNames( cell: string ): string[] {
	return uniqueNames( normalizeText( cell ).split( SEPARATOR ) );
}

// "Ann Lee (Editor, Narrator)". A name with no role has one empty role.
function splitRoles( credit: string ) {
	const [ brackets = '', roles = '' ] = /\(([^()]*)\)$/.exec( credit ) ?? [];
	return {
		credit,
		name: credit.slice( 0, credit.length - brackets.length ),
		roles: roles.split( /[,/&]/ ).map( normalizeText ),
	};
}

// "Le Guin, Ursula K." and "Dumas, Alexandre, Jr.", with several people separated by semicolons.
export function uninvertName( cell: string ): string {
	return cell
		.split( ';' )
		.map( ( name ) => {
			const [ last, ...rest ] = name.split( ',' ).map( normalizeText );
			const suffixes = rest.filter( ( part ) => /^[JS]r\b/.test( part ) );
			// A library's catalogue adds the years of a life.
			const first = rest.filter(
				( part ) => ! suffixes.includes( part ) && ! /^\d/.test( part )
			);
			return [ ...first, last, ...suffixes ].join( ' ' ).trim();
		} )
		.join( ', ' );
}

// Whether a cell is more likely "Surname, First name" than two people.
export function looksInverted( cell: string ): boolean {
	return /^[^\s,]+, ?[^,]+$|^[^,]+, ?[^\s,]+( \p{Lu}\.?)*$/u.test(
		cell.split( ';' )[ 0 ]
	);
}
