/**
 * Picks a typographic cover's classes. Mirrors cover.php; both must pass tests/fixtures/book-covers.json.
 */
const TONES = 11;
const MOTIFS = 4;

export function coverClassName( title: string, author: string ): string {
	const hash = new TextEncoder()
		.encode( title + author )
		.reduce( ( sum, byte ) => ( sum * 31 + byte ) % 65521, 0 );

	return [
		'flyleaf-cover',
		`has-tone-${ hash % TONES }`,
		`has-motif-${ hash % MOTIFS }`,
		`has-${ titleSize( title ) }-title`,
	].join( ' ' );
}

function titleSize( title: string ) {
	const count = ( text: string ) => [ ...text ].length;
	const length = count( title );
	const longestWord = Math.max( ...title.split( ' ' ).map( count ) );

	if ( length > 44 || longestWord > 13 ) {
		return 'long';
	}
	return length > 20 || longestWord > 9 ? 'medium' : 'short';
}
