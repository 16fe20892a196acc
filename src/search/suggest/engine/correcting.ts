/**
 * Mirrors index/correcting.php and class-correction.php, which explain the rules.
 */
import { joinWords } from '../../../shared/text/words';
import { findCorrections, type Correction } from './spelling';
import { intersect, type Scores, type TermIndex } from './term-index';

export const MAX_CORRECTIONS = 5;
const MAX_COMBINATIONS = 50;

export const bestCorrections = ( corrections: Correction[], count: number ) =>
	corrections
		.filter( ( [ , , books ] ) => books.size )
		.sort(
			( a, b ) =>
				a[ 1 ] - b[ 1 ] ||
				b[ 2 ].size - a[ 2 ].size ||
				( a[ 0 ] < b[ 0 ] ? -1 : 1 )
		)
		.slice( 0, count );

// `found` has the books of each of the `required` words.
export function correctTogether(
	index: TermIndex,
	words: string[],
	required: number[],
	found: Scores[]
) {
	let best: [ string[], number, Scores? ][] = [ [ words, 0 ] ];
	required.forEach( ( at, nth ) => {
		if ( /^\d/.test( words[ at ] ) ) {
			return;
		}
		const books = found[ nth ];
		const spellings: Correction[] = [
			[ [ words[ at ] ], 0, books ],
			...findCorrections( index, words, at, true ),
			...( books.size ? [] : findCorrections( index, words, at ) ),
		];
		best = bestCorrections(
			best.flatMap( ( soFar ) =>
				spellings.map( ( next ): Correction => [
					soFar[ 0 ].with( at, next[ 0 ][ 0 ] ),
					soFar[ 1 ] + next[ 1 ],
					intersect( soFar[ 2 ], next[ 2 ] ),
				] )
			),
			MAX_COMBINATIONS
		);
	} );

	const titled = best.find(
		( [ choice, typos ] ) =>
			typos < best[ 0 ][ 1 ] + 0.5 &&
			index.readWeights( 'exact', [ [ joinWords( ...choice ), 1 ] ] ).size
	);
	return ( titled ?? best[ 0 ] )?.[ 0 ];
}
