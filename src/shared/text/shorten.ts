// Mirrors shorten_at_word() in PHP. Both are tested against tests/fixtures/book-covers.json.
export function shortenAtWord( text: string, length: number ): string {
	const characters = [ ...text ];
	if ( characters.length <= length ) {
		return text;
	}

	const words = new RegExp(
		`^.{0,${ length }}(?<![ ,;:&-])(?=[,;:]? )`,
		'u'
	);
	return `${ words.exec( text )?.[ 0 ] ?? characters.slice( 0, length ).join( '' ) }…`;
}
