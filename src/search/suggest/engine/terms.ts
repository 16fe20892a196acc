/**
 * Mirrors text/terms.php and vocabulary.php, which explain the rules.
 */
import {
	isUnspaced,
	joinWords,
	splitWords,
	UNSPACED,
} from '../../../shared/text/words';
import type { Vocabulary } from './catalogue';

const ARABIC_FORMS: Record< string, string > = {
	ك: 'ک',
	ي: 'ی',
	ى: 'ی',
	ة: 'ه',
	ہ: 'ه',
	ە: 'ه',
	ٱ: 'ا',
	ـ: '',
};

const SYMBOLS = new RegExp( `(?:(?![${ UNSPACED }])\\p{So})+`, 'gu' );

function foldLetterForm( letter: string ) {
	const code = letter.charCodeAt( 0 );
	if ( code >= 0x3000 ) {
		return String.fromCharCode( code - 0x60 );
	}
	return /\p{Nd}/u.test( letter )
		? `${ code % 16 }`
		: ( ARABIC_FORMS[ letter ] ?? letter );
}

export const foldedWords = ( text: string ) =>
	splitWords( text )
		.map( ( word ) =>
			word.replace( /[\u0620-\u06ff\u30a1-\u30f6]/g, foldLetterForm )
		)
		.filter( Boolean );

export const titleKey = ( text: string, words: string[] ) =>
	joinWords( ...words ) || text.trim();

export const symbolRuns = ( text: string ) =>
	text.replaceAll( '\ufe0f', '' ).match( SYMBOLS ) ?? [];

export function wordVariants( word: string ): string[][] {
	if ( isUnspaced( word ) ) {
		const [ first, ...rest ] = word;
		const pairs = rest.map(
			( letter, index ) => ( rest[ index - 1 ] ?? first ) + letter
		);
		return [ pairs.length ? pairs : [ word ] ];
	}
	const parts = word.split( /[-.',]/ );
	return parts.length > 1 ? [ [ parts.join( '' ) ], parts ] : [ parts ];
}

export const terms = ( text: string, words: string[] ) => [
	...words.flatMap( ( word ) => [
		...wordVariants( word ).flat(),
		...( isUnspaced( word ) ? word : [] ),
	] ),
	...symbolRuns( text ),
];

export function joinedTerms( words: string[] ) {
	const rest = words.slice( 1 );
	const pairs = rest.map( ( word, before ) =>
		isUnspaced( word ) && isUnspaced( words[ before ] )
			? [ ...words[ before ] ].pop() + [ ...word ][ 0 ]
			: joinWords( words[ before ], word )
	);
	return words.length > 2
		? [ ...pairs, joinWords( ...words ), joinWords( ...rest ) ]
		: pairs;
}

export const numberedTerms = ( series: string[], position: string ) =>
	series.length && position
		? [
				...series.map( ( word ) => joinWords( word ) ),
				`=${ joinWords( ...series ) }`,
			].map( ( name ) => `${ name }#${ position }` )
		: [];

export const otherSpellings = ( word: string, { numbers }: Vocabulary ) =>
	[
		...new Set(
			numbers.filter( ( group ) => group.includes( word ) ).flat()
		),
	].filter( ( spelling ) => spelling !== word );

// The positions of the words that a match must have.
export function requiredWords(
	words: string[],
	{ small, labels }: Vocabulary
) {
	const all = [ ...words.keys() ];
	const required = all.filter(
		( position ) =>
			! small.includes( words[ position ] ) &&
			! (
				position > 0 &&
				labels.includes( words[ position ] ) &&
				/^\d/.test( words[ position + 1 ] ?? '' )
			)
	);
	return required.length ? required : all;
}
