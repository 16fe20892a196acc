/**
 * Mirrors index/titles.php, which explains the rules.
 */
import { joinWords } from '../../../shared/text/words';
import { raise, type TermIndex } from './term-index';
import { otherSpellings, requiredWords } from './terms';

export const TITLE_WORD = 100000;
const TITLE_BEGUN = 150;

export function titleBonuses( index: TermIndex, words: string[] ) {
	const { vocabulary } = index;
	const [ first ] = requiredWords( words, vocabulary );
	const spellings = words.map( ( word ) =>
		otherSpellings( word, vocabulary )
	);
	const numberAt = spellings.findIndex( ( { length } ) => length );
	const readings = ( spellings[ numberAt ] ?? [] ).map( ( spelling ) =>
		words.with( numberAt, spelling )
	);

	const bonuses: [ string, number ][] = [];
	for ( const reading of [ words, ...readings ] ) {
		for ( let length = 1; length <= words.length; length++ ) {
			for ( const start of [ 0, first, words.length - length ] ) {
				const span = reading.slice( start, start + length );
				const typed = joinWords(
					...words.slice( start, start + length )
				);
				for ( const article of [ '', ...vocabulary.articles ] ) {
					const title = joinWords( article, ...span );
					bonuses.push( [
						title,
						( span.length - ( title === typed ? 0 : 0.5 ) ) *
							TITLE_WORD,
					] );
				}
			}
		}
	}

	const scores = index.readWeights( 'exact', bonuses );
	for ( const article of words.length > 1
		? [ '', ...vocabulary.articles ]
		: [] ) {
		const start = joinWords( article, ...words );
		index.bucket( 'exact', start ).forEach( ( ids, title ) => {
			if ( title.startsWith( start ) ) {
				ids.forEach( ( id ) => raise( scores, id, TITLE_BEGUN ) );
			}
		} );
	}
	return scores;
}

export const findPastedTitle = ( index: TermIndex, words: string[] ) =>
	index.readWeights(
		'exact',
		words
			.map( ( _, last ): [ string, number ] => [
				joinWords( ...words.slice( 0, last + 1 ) ),
				last + 1,
			] )
			.slice( Math.floor( words.length / 2 ) )
	);
