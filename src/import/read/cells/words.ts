/**
 * Cells of words: a list of names, such as shelves, or a yes or no.
 */
/** Every library has these, so they say nothing about a book. */
const BUILT_IN_SHELVES = [ 'read', 'to-read', 'currently-reading' ];

export function normalizeText( text: string ): string {
	return text
		.normalize()
		.replace( /[\s\0-\x1f]+/g, ' ' )
		.trim();
}

// "To Read" and "to-read" are the same shelf.
export function shelfKey( name: string ): string {
	return normalizeText( name )
		.normalize( 'NFKC' )
		.toLowerCase()
		.replace( /[ _\p{Pd}]/gu, '-' )
		.replace( /\.$/, '' );
}

export function readTags( shelves: string[], status: string ): string[] {
	return uniqueNames( [ ...shelves, status ] ).filter(
		( name ) => ! BUILT_IN_SHELVES.includes( shelfKey( name ) )
	);
}

export function uniqueNames( names: string[] ): string[] {
	const byKey = new Map< string, string >();
	for ( const name of names.map( normalizeText ).filter( Boolean ) ) {
		byKey.set( shelfKey( name ), byKey.get( shelfKey( name ) ) ?? name );
	}
	return [ ...byKey.values() ];
}

// Splits at the first kind of separator that the cell has. Some apps write a JSON array.
export function splitList( cell: string ): string[] {
	if ( /^\[\s*(["'].*["']\s*)?\]$/s.test( cell ) ) {
		return Array.from(
			cell.matchAll( /(["'])((?:\\.|(?!\1)[^\\])*)\1/g ),
			( [ , , name ] ) => name.replace( /\\(["'\\/])/g, '$1' )
		);
	}
	const separator = [ '\n', ';', '|' ].find( ( mark ) =>
		cell.includes( mark )
	);
	return uniqueNames( cell.split( separator ?? /[,、，]/ ) );
}

/** A ticked box, as apps, spreadsheets and people write it in several languages. */
const YES =
	/^(true|yes|y|x|1|on|[✓✔☑✅]\ufe0f?|ja|oui|s[iíì]|sim|wahr|vrai|verdadero|verdadeiro|vero|waar|sant)$/i;
const NO =
	/^(false|no|n|0|off|nein|nee|nej|non|não|falsch|faux|falso|onwaar|falskt|)$/i;

// Null if the cell is neither yes nor no. An empty cell is no.
export function readFlag( cell: string ): boolean | null {
	const word = shelfKey( cell );
	return YES.test( word ) || ( NO.test( word ) ? false : null );
}

// Anything that is not plainly public counts, such as Hardcover's "Followers Only".
export function isPrivateCell( cell: string ): boolean {
	return readFlag( cell ) !== false && shelfKey( cell ) !== 'public';
}
