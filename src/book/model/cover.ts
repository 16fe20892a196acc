/**
 * Chooses the look of a cover set in type. Mirrors cover.php.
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
	const length = countCharacters( title );
	const longestWord = Math.max(
		...title.split( ' ' ).map( countCharacters )
	);

	if ( length > 44 || longestWord > 13 ) {
		return 'long';
	}
	return length > 20 || longestWord > 9 ? 'medium' : 'short';
}

function countCharacters( text: string ): number {
	return [ ...text ].length;
}
