/**
 * Cells that list names: authors and shelves.
 */

const OTHER_ROLE =
	/\((translat|narrat|illustrat|foreword|introduction|afterword|reader)[^)]*\)$/i;

/** Every library has these, so they say nothing about a book. */
const BUILT_IN_SHELVES = [ 'read', 'to-read', 'currently-reading' ];

export function normalizeText( text: string ): string {
	return text
		.normalize()
		.replace( /[\s\0-\x1f]+/g, ' ' )
		.trim();
}

// Removes duplicates, and other contributors such as translators.
export function readAuthors( cell: string ): string {
	// "Jr." belongs to the name before it.
	return uniqueNames( normalizeText( cell ).split( /,(?! ?[JS]r\b)/ ) )
		.filter( ( name ) => ! OTHER_ROLE.test( name ) )
		.join( ', ' );
}

// "To Read" and "to-read" are the same shelf.
export function shelfKey( name: string ): string {
	return normalizeText( name )
		.normalize( 'NFKC' )
		.toLowerCase()
		.replace( /[ _\p{Pd}]/gu, '-' )
		.replace( /\.$/, '' );
}

export function readTags( shelves: string, status: string ): string[] {
	return uniqueNames( [ ...shelves.split( ',' ), status ] ).filter(
		( name ) => ! BUILT_IN_SHELVES.includes( shelfKey( name ) )
	);
}

function uniqueNames( names: string[] ): string[] {
	const byKey = new Map< string, string >();
	for ( const name of names.map( normalizeText ).filter( Boolean ) ) {
		byKey.set( shelfKey( name ), byKey.get( shelfKey( name ) ) ?? name );
	}
	return [ ...byKey.values() ];
}
