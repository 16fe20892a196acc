/**
 * Mirrors fold.php and words.php, which explain the rules. Both are tested against tests/fixtures/search-queries.json.
 */

/** Letters that PHP folds and Unicode does not decompose. */
const LETTERS = new Map(
	"ß:ss æ:ae œ:oe ø:o ł:l đ:d ð:d þ:th ħ:h ı:i ŋ:n ŧ:t ĸ:k ə:e ǝ:e ɑ:a ς:σ €:e £: ’:' ‘:' ʼ:' ‐:-"
		.split( ' ' )
		.map( ( pair ) => [ pair[ 0 ], pair.slice( 2 ) ] )
);

const IGNORED =
	/[\u0300-\u036f\u0591-\u05bd\u05c1\u05c2\u064b-\u065f\ufe00-\ufe0f]|[\u00ad\u200b-\u200f]/g;

export const UNSPACED =
	'\\u0e00-\\u0eff\\u1000-\\u109f\\u1780-\\u17ff\\u3005-\\u3007\\u3041-\\u30fa\\u30fc-\\u30ff\\u3400-\\u9fff\\uac00-\\ud7af\\uf900-\\ufaff\\u{1f300}-\\u{1faff}\\u{20000}-\\u{323af}';

const PART =
	'[\\p{L}\\p{N}\\p{M}]+(?:(?<=\\p{L})(?:\\+\\+|#)(?![\\p{L}\\p{N}]))?';

const UNSPACED_RUN = new RegExp( `[${ UNSPACED }]+`, 'gu' );
const UNSPACED_START = new RegExp( `^[${ UNSPACED }]`, 'u' );
const INITIAL =
	/(?<![\p{L}\p{N}'-])([a-zа-я])\.? (?=[a-zа-я](?![\p{L}\p{N}'+#-]))/gu;
const WORD = new RegExp(
	`[${ UNSPACED }]+|${ PART }(?:(?:[-.']|(?<=\\d),(?=\\d))${ PART })*`,
	'gu'
);

const fold = ( text: string ) =>
	text
		.replaceAll( ' & ', ' and ' )
		.replaceAll( '™', ' ' )
		.replace( /[´`]/g, "'" )
		.normalize( 'NFKD' )
		.toLowerCase()
		.replace( IGNORED, '' )
		.replace( /[^\0-\x7f]/g, ( letter ) => LETTERS.get( letter ) ?? letter )
		.normalize();

export const splitWords = ( text: string ): string[] =>
	fold( text )
		.replace( UNSPACED_RUN, ' $& ' )
		.replace( INITIAL, '$1.' )
		.match( WORD ) ?? [];

export const joinWords = ( ...words: string[] ) =>
	words.join( '' ).replace( /[-.',]/g, '' );

export const isUnspaced = ( word: string ) => UNSPACED_START.test( word );
