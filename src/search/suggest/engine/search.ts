/**
 * Mirrors index/searching.php, which explains the rules. Both must pass tests/fixtures/search-queries.json.
 */
import {
	bestCorrections,
	correctTogether,
	MAX_CORRECTIONS,
} from './correcting';
import { findWord } from './find-word';
import { findCorrections } from './spelling';
import {
	ALL_KINDS,
	intersect,
	NAME_KINDS,
	raise,
	type Scores,
	type TermIndex,
} from './term-index';
import { foldedWords, requiredWords, symbolRuns, titleKey } from './terms';
import { findPastedTitle, TITLE_WORD, titleBonuses } from './titles';

const SMALL_WORD_DIVISOR = 50;
/** As in Criteria. */
const MAX_CHARACTERS = 200;
const MAX_WORDS = 12;

export interface Matches {
	scores: Scores;
	correction: string | null;
	isPartial: boolean;
}

const intersectAll = ( lists: Scores[] ) =>
	lists.reduce< Scores | undefined >(
		( these, those ) => intersect( these, those ),
		undefined
	);

// What has every required word as it is spelt.
export const findAll = ( index: TermIndex, words: string[] ): Scores =>
	intersectAll(
		requiredWords( words, index.vocabulary ).map( ( at ) =>
			findWord( index, words, at )
		)
	) ?? new Map();

export const isTooLong = ( { vocabulary }: TermIndex, text: string ) =>
	text.length > MAX_CHARACTERS ||
	requiredWords( foldedWords( text ), vocabulary ).length > MAX_WORDS;

export function search( index: TermIndex, text: string ): Matches {
	const typed = text.length > MAX_CHARACTERS ? [] : foldedWords( text );
	const matches = { correction: null, isPartial: false };

	if ( isTooLong( index, text ) ) {
		return { ...matches, scores: findPastedTitle( index, typed ) };
	}

	const titled = index.readWeights( 'exact', [
		[ titleKey( text, typed ), ( typed.length || 1 ) * TITLE_WORD ],
	] );
	if ( ! typed.length ) {
		const runs = symbolRuns( text ).map( ( run ) =>
			index.lookUp( run, true, ALL_KINDS )
		);
		return {
			...matches,
			scores: new Map( [ ...( intersectAll( runs ) ?? [] ), ...titled ] ),
		};
	}

	const words = [ ...typed ];
	const required = requiredWords( typed, index.vocabulary );
	const found = required.map( ( at ) => findWord( index, typed, at ) );

	const corrected =
		typed.length > 1 &&
		! titled.size &&
		! intersectAll( found )!.size &&
		correctTogether( index, typed, required, found );
	const close = corrected && findAll( index, corrected );
	if ( close && close.size ) {
		addBonuses( index, close, corrected );
		return { ...matches, scores: close, correction: corrected.join( ' ' ) };
	}

	let scores = intersectAll( found.filter( ( { size } ) => size ) );
	required.forEach( ( at, nth ) => {
		if ( found[ nth ].size || titled.size || scores?.size === 0 ) {
			return;
		}
		for ( const [ [ spelling ] ] of bestCorrections(
			findCorrections( index, words, at ),
			MAX_CORRECTIONS
		) ) {
			const books = findWord( index, words.with( at, spelling ), at );
			const both = intersect( scores, books );
			if ( both.size ) {
				[ words[ at ], found[ nth ], scores ] = [
					spelling,
					books,
					both,
				];
				break;
			}
		}
	} );

	const whole = found.every( ( { size } ) => size ) ? scores! : new Map();
	const isPartial = ! whole.size && ! titled.size;
	const best: Scores = isPartial
		? closest(
				found.filter(
					( _, nth ) =>
						required[ nth ] < words.length - 1 ||
						! /^[a-z]{1,2}$/.test( words.at( -1 )! )
				)
			)
		: whole;
	addBonuses( index, best, words );
	titled.forEach( ( score, id ) => raise( best, id, score ) );

	return {
		scores: best,
		correction:
			best.size && words.join() !== typed.join()
				? words.join( ' ' )
				: null,
		isPartial: isPartial && best.size > 0,
	};
}

// The books that have the most words.
function closest( found: Scores[] ): Scores {
	const tiers: Scores[] = [];
	const counts: Scores = new Map();
	for ( const books of found ) {
		books.forEach( ( weight, id ) => {
			const count = counts.get( id ) ?? 0;
			counts.set( id, count + 1 );
			( tiers[ count ] ??= new Map() ).set(
				id,
				weight + ( tiers[ count - 1 ]?.get( id ) ?? 0 )
			);
		} );
	}
	return tiers.at( -1 ) ?? new Map();
}

function addBonuses( index: TermIndex, scores: Scores, words: string[] ) {
	const required = requiredWords( words, index.vocabulary );
	const add = ( id: number, bonus: number ) =>
		scores.has( id ) && scores.set( id, scores.get( id )! + bonus );

	words.forEach( ( word, at ) => {
		if ( ! required.includes( at ) ) {
			index
				.lookUp( word, at === words.length - 1, NAME_KINDS, scores )
				.forEach( ( weight, id ) =>
					add( id, Math.floor( weight / SMALL_WORD_DIVISOR ) )
				);
		}
	} );
	titleBonuses( index, words ).forEach( ( bonus, id ) => add( id, bonus ) );
}
