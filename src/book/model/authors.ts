/**
 * Splits the author field. Mirrors authors.php, which explains the rules; both must pass tests/fixtures/book-authors.json.
 */

const SUFFIX =
	'(?:[JSjs][Rr]|[Pp][Hh]\\.?[Dd]|[Ee]sq|ESQ|[Ff]ils|FILS|[Pp]ère|PÈRE|[Tt]he (?:[Yy]ounger|[Ee]lder|[Gg]reat)|II|III|IV|M\\.?D)\\.?';
const COMMA = new RegExp( `,(?![^(]*\\)| ?${ SUFFIX } ?(?:,|$))` );
const SUFFIXES = new RegExp( `(?:(?:, ?| )${ SUFFIX }| \\(.*\\))+$` );

const RANK_OR_INITIAL =
	/^(?:Lord|Lady|Baron|Baroness|Viscount|Earl of|Duke of|Duchess of|Countess) |(?:^|[ .-])\p{Lu}\.$/u;

const PARTICLES =
	'Da De Del Della Den Der Di Dos Du La Le Saint St. Ten Van Von'.split(
		' '
	);

const MONONYMS =
	'Aeschylus Aesop Anonymous Aristophanes Aristotle Cicero Confucius Euripides Herodotus Hesiod Homer Horace Ovid Plato Seneca Sophocles Unknown Various Virgil Voltaire Xenophon'.split(
		' '
	);

export function splitAuthors( authors: string ): string[] {
	const pieces = authors
		.replace( /,? (?:et\.? al\.?|(?:and|&) others)$/i, '' )
		.split( /((?<!&amp); |,? (?:&|and) )(?![^(]*\))/i );

	const names: string[] = [];
	for ( let index = 0; index < pieces.length; index += 2 ) {
		const separator = pieces[ index - 1 ] ?? ';';
		const next = splitAtCommas( pieces[ index ] );
		const last = names.at( -1 );
		if (
			last &&
			next.length &&
			separator.startsWith( ' ' ) &&
			! ( isWholeName( last ) && isWholeName( next[ 0 ] ) )
		) {
			next[ 0 ] = names.pop() + separator + next[ 0 ];
		}
		names.push( ...next );
	}
	return names;
}

function splitAtCommas( text: string ): string[] {
	const parts = text.split( COMMA ).filter( ( part ) => part.trim() );

	const names: string[] = [];
	for ( const part of parts ) {
		const last = names.at( -1 );
		const continues =
			last && continuesName( last, part.trim(), parts.length === 2 );
		names.push(
			( continues ? `${ names.pop() },${ part }` : part ).trim()
		);
	}
	return names;
}

function continuesName( before: string, after: string, isPair: boolean ) {
	const words = before.split( ' ' );
	const isSurname =
		! isWholeName( words.pop() ?? '' ) &&
		words.every( ( word ) =>
			PARTICLES.includes(
				word.charAt( 0 ).toUpperCase() + word.slice( 1 )
			)
		);
	const bare = after.replace( SUFFIXES, '' );

	return (
		isSurname &&
		( RANK_OR_INITIAL.test( bare ) ||
			( isPair && /^\p{Lu}\p{Ll}\S*$/u.test( bare ) ) )
	);
}

function isWholeName( text: string ): boolean {
	return / |^\p{Lo}/u.test( text ) || MONONYMS.includes( text );
}
