/**
 * Mirrors name_key() in PHP. Both are tested against tests/fixtures/import-rules.json.
 */

/** Letters that PHP folds and Unicode does not decompose. */
const LETTERS = new Map(
	'ß:ss æ:ae œ:oe ø:o ł:l đ:d ð:d þ:th ħ:h ı:i ς:σ'
		.split( ' ' )
		.map( ( pair ) => [ pair[ 0 ], pair.slice( 2 ) ] )
);

/** Accents, Hebrew and Arabic vowel points, and invisible characters. */
const IGNORED =
	/[\u0300-\u036f\u0591-\u05bd\u05c1\u05c2\u064b-\u065f\ufe00-\ufe0f]|[\u00ad\u200b-\u200fʼ]/g;

/** A word, including the ending of "C++" or "C#", or an emoji. */
const WORD =
	/[\p{L}\p{N}\p{M}]+(?:(?<=\p{L})(?:\+\+|#)(?![\p{L}\p{N}]))?|[\u{1f300}-\u{1faff}]/gu;

// Ignores case, accents, spaces and punctuation.
export function nameKey( text: string ): string {
	const words = text
		.replaceAll( ' & ', ' and ' )
		.replaceAll( '™', ' ' )
		.normalize( 'NFKD' )
		.toLowerCase()
		.replace( IGNORED, '' )
		.replace( /[^\0-\x7f]/g, ( letter ) => LETTERS.get( letter ) ?? letter )
		.normalize()
		.match( WORD );

	return words?.join( '' ) ?? text.trim();
}
