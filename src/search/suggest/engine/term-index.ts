/**
 * An inverted index in memory. It answers what index/reading.php does from the table.
 */
import { isUnspaced } from '../../../shared/text/words';
import type { Vocabulary } from './catalogue';

/** By a book's or a name's number in the catalogue. */
export type Scores = Map< number, number >;

const WEIGHTS = { joined: 600, name: 800, title: 1000 };
export const LOOSE = WEIGHTS.joined;

type WordKind = keyof typeof WEIGHTS;
type Kind = WordKind | 'exact' | 'numbered';

export const NAME_KINDS: WordKind[] = [ 'name', 'title' ];
export const ALL_KINDS: WordKind[] = [ ...NAME_KINDS, 'joined' ];

export function raise( scores: Scores, id: number, score: number ) {
	if ( ! ( scores.get( id )! >= score ) ) {
		scores.set( id, score );
	}
}

export function intersect(
	these: Scores | undefined,
	those: Scores,
	combine = ( first: number, second: number ) => first + second
) {
	if ( ! these ) {
		return those;
	}
	const both: Scores = new Map();
	these.forEach( ( score, id ) => {
		if ( those.has( id ) ) {
			both.set( id, combine( score, those.get( id )! ) );
		}
	} );
	return both;
}

export class TermIndex {
	/** By kind and first letter, so that a prefix or a typo reads few terms. */
	private buckets = new Map< string, Map< string, number[] > >();

	vocabulary: Vocabulary;

	constructor( vocabulary: Vocabulary ) {
		this.vocabulary = vocabulary;
	}

	// Add all of one id's terms before the next id's.
	add( kind: Kind, id: number, terms: string[] ) {
		for ( const term of terms ) {
			const bucket = this.bucket( kind, term );
			const ids = bucket.get( term );
			if ( ! ids ) {
				bucket.set( term, [ id ] );
			} else if ( ids.at( -1 ) !== id ) {
				ids.push( id );
			}
		}
	}

	bucket( kind: Kind, term: string ) {
		const key = kind + term[ 0 ];
		if ( ! this.buckets.has( key ) ) {
			this.buckets.set( key, new Map() );
		}
		return this.buckets.get( key )!;
	}

	// With `among`, only those ids are scored.
	lookUp(
		term: string,
		isPrefix: boolean,
		kinds: readonly WordKind[],
		among?: Scores
	) {
		const scores: Scores = new Map();
		const add = ( ids: number[], weight: number ) => {
			for ( const id of ids ) {
				if ( ! among || among.has( id ) ) {
					raise( scores, id, weight );
				}
			}
		};

		for ( const kind of kinds ) {
			const bucket = this.bucket( kind, term );
			add( bucket.get( term ) ?? [], WEIGHTS[ kind ] );
			if (
				isPrefix &&
				! isUnspaced( term ) &&
				( kind !== 'joined' || kinds.length === 1 )
			) {
				bucket.forEach( ( ids, known ) => {
					if ( known.startsWith( term ) ) {
						add( ids, WEIGHTS[ kind ] - 1 );
					}
				} );
			}
		}
		return scores;
	}

	readWeights( kind: Kind, weights: [ string, number ][] ) {
		const scores: Scores = new Map();
		for ( const [ term, weight ] of weights ) {
			this.bucket( kind, term )
				.get( term )
				?.forEach( ( id ) => raise( scores, id, weight ) );
		}
		return scores;
	}
}
