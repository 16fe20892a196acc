/**
 * Mirrors index/find-word.php, which explains the rules.
 */
import { isUnspaced, joinWords } from '../../../shared/text/words';
import {
	ALL_KINDS,
	intersect,
	LOOSE,
	NAME_KINDS,
	raise,
	type Scores,
	type TermIndex,
} from './term-index';
import { otherSpellings, requiredWords, wordVariants } from './terms';

const IN_SERIES = 3000;
const MIN_JOINED_PREFIX = 4;

const weakest = ( lists: Scores[] ) =>
	lists.reduce( ( these, those ) => intersect( these, those, Math.min ) );

export function findWord( index: TermIndex, words: string[], at: number ) {
	const word = words[ at ];
	const isPrefix = at === words.length - 1;
	const [ found, ...others ] = wordVariants( word ).map( ( terms ) =>
		weakest(
			terms.map( ( term, place ) =>
				index.lookUp(
					term,
					isPrefix && place === terms.length - 1,
					ALL_KINDS
				)
			)
		)
	);
	const merge = ( scores: Scores ) =>
		scores.forEach( ( score, id ) => raise( found, id, score ) );
	others.forEach( merge );

	const loose = [
		findSplit( index, words, at - 1 ),
		findSplit( index, words, at ),
		...otherSpellings( word, index.vocabulary ).map( ( spelling ) =>
			index.lookUp( spelling, false, NAME_KINDS )
		),
	];
	if (
		words.length > 1 &&
		! isUnspaced( word ) &&
		/^\p{L}(?:\.\p{L})*$/u.test( word )
	) {
		loose.push(
			weakest(
				word
					.split( '.' )
					.map( ( initial ) =>
						index.lookUp( initial, true, [ 'name' ] )
					)
			)
		);
	}
	if (
		isPrefix &&
		word.length >= MIN_JOINED_PREFIX &&
		[ ...found.values() ].every( ( score ) => score <= LOOSE )
	) {
		loose.push( index.lookUp( joinWords( word ), true, [ 'joined' ] ) );
	}

	for ( const scores of loose ) {
		scores?.forEach( ( _, id ) => raise( found, id, LOOSE ) );
	}
	merge( findInSeries( index, words, at ) );
	return found;
}

function findSplit( index: TermIndex, words: string[], at: number ) {
	if ( words[ at ] && words[ at + 1 ] && ! isUnspaced( words[ at ] ) ) {
		const joined = joinWords( words[ at ], words[ at + 1 ] );
		return index.lookUp(
			joined,
			words.length === at + 2 && joined.length >= MIN_JOINED_PREFIX,
			NAME_KINDS
		);
	}
}

function findInSeries( index: TermIndex, words: string[], at: number ) {
	const { vocabulary } = index;
	const number = [
		words[ at ],
		...otherSpellings( words[ at ], vocabulary ),
	].find( ( spelling ) => /^[\d.-]+$/.test( spelling ) );
	const before = requiredWords( words, vocabulary ).findLast(
		( position ) => position < at
	);

	return index.readWeights(
		'numbered',
		! number || before === undefined
			? []
			: [
					[
						`${ joinWords( words[ before ] ) }#${ number }`,
						IN_SERIES,
					],
					...[ '', ...vocabulary.articles ].map(
						( article ): [ string, number ] => [
							`=${ joinWords( article, ...words.slice( 0, before + 1 ) ) }#${ number }`,
							2 * IN_SERIES,
						]
					),
				]
	);
}
