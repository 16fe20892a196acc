/**
 * Indexes a catalogue, and suggests its books, authors and series.
 */
import { usualSlug, type Catalogue, type NameField } from './catalogue';
import { findAll, isTooLong, search, type Matches } from './search';
import { TermIndex, type Scores } from './term-index';
import {
	foldedWords,
	joinedTerms,
	numberedTerms,
	terms,
	titleKey,
} from './terms';

const MAX_BOOKS = 5;
const MAX_NAMES = 2;
const MAX_LETTERS = 50;
const WARM_UPS = 10;
const FIELDS: NameField[] = [ 'author', 'series' ];

/** How long indexing may keep the browser busy before it lets a key or a frame through. */
const SLICE_MS = 12;

type Outcome = Omit< Matches, 'scores' >;

export interface Suggestions extends Outcome {
	isTooLong: boolean;
	/** The search, folded and corrected. */
	words: string[];
	books: {
		id: number;
		title: string;
		authors: string[];
		rating: number;
		ratingLabel?: string;
	}[];
	names: { field: NameField; name: string; url: string }[];
}

function analyse( text: string ) {
	const words = foldedWords( text );
	return { words, terms: terms( text, words ), joined: joinedTerms( words ) };
}

// The ids with the highest scores. A tie goes to the lower id.
function top( scores: Scores, count: number ) {
	const best: [ number, number ][] = [];
	scores.forEach( ( score, id ) => {
		let place = best.length;
		while (
			place &&
			( score - best[ place - 1 ][ 1 ] || best[ place - 1 ][ 0 ] - id ) >
				0
		) {
			place--;
		}
		if ( place < count ) {
			best.splice( place, 0, [ id, score ] );
			best.splice( count );
		}
	} );
	return best.map( ( [ id ] ) => id );
}

export class Library {
	private catalogue: Catalogue;
	private ids: number[] = [];
	private books: TermIndex;
	private names: Record< NameField, TermIndex >;
	private byLetter = new Map< string, Suggestions >();
	/** How many books each name has. */
	private counts: Record< NameField, number[] > = { author: [], series: [] };

	private constructor( catalogue: Catalogue ) {
		const create = () => new TermIndex( catalogue.vocabulary );
		this.catalogue = catalogue;
		this.books = create();
		this.names = { author: create(), series: create() };
	}

	static async open( catalogue: Catalogue ) {
		const library = new Library( catalogue );
		let started = performance.now();
		for ( const steps = library.index(); ! steps.next().done; ) {
			if ( performance.now() - started > SLICE_MS ) {
				await new Promise( ( done ) => setTimeout( done ) );
				started = performance.now();
			}
		}
		return library;
	}

	// Yields after each book.
	private *index() {
		const { catalogue, books, ids } = this;
		const analysed: Record< NameField, ReturnType< typeof analyse >[] > = {
			author: [],
			series: [],
		};

		for ( const [ book, text ] of catalogue.titles.entries() ) {
			ids.push( ( ids.at( -1 ) ?? 0 ) + catalogue.ids[ book ] );
			const title = analyse( text );
			books.add( 'title', book, title.terms );
			books.add( 'joined', book, title.joined );
			books.add( 'exact', book, [ titleKey( text, title.words ) ] );

			for ( const field of FIELDS ) {
				for ( const number of catalogue[ field ].books[ book ] ) {
					const count = this.counts[ field ][ number ] ?? 0;
					const name = ( analysed[ field ][ number ] ??= analyse(
						catalogue[ field ].names[ number ]
					) );
					this.counts[ field ][ number ] = count + 1;
					if ( ! count ) {
						this.names[ field ].add( 'name', number, name.terms );
						this.names[ field ].add(
							'joined',
							number,
							name.joined
						);
					}
					books.add( 'name', book, name.terms );
					books.add( 'joined', book, name.joined );
					if ( field === 'series' ) {
						const position = catalogue.positions[ book ];
						books.add(
							'numbered',
							book,
							numberedTerms( name.words, position )
						);
					}
				}
			}
			yield;
		}

		// One letter matches thousands of books, so those searches are done before the visitor's first key.
		const letters = new Set(
			catalogue.titles.map( ( title ) => title[ 0 ].toLowerCase() )
		);
		for ( const letter of [ ...letters ].slice( 0, MAX_LETTERS ) ) {
			this.byLetter.set( letter, this.suggest( letter ) );
			yield;
		}
		// A few misspelt titles have the browser compile the rest of the code.
		for ( const title of catalogue.titles.slice( 0, WARM_UPS ) ) {
			this.suggest( `${ title }q` );
			yield;
		}
	}

	suggest( text: string ): Suggestions {
		const ready = this.byLetter.get( text.toLowerCase() );
		if ( ready ) {
			return ready;
		}

		const { scores, ...outcome } = search( this.books, text );
		return this.describe( text, {
			...outcome,
			books: top( scores, MAX_BOOKS ),
		} );
	}

	/**
	 * Gives the books that a search found their details, and adds the names that it matches.
	 *
	 * @param text  What was typed.
	 * @param found The books' numbers, best first, and how they were found.
	 */
	describe(
		text: string,
		found: Outcome & { books: number[] }
	): Suggestions {
		const { titles, ratings, ratingLabels, author } = this.catalogue;
		const { correction, isPartial, books } = found;
		const words = books.length ? foldedWords( correction ?? text ) : [];

		return {
			correction,
			isPartial,
			isTooLong: isTooLong( this.books, text ),
			words,
			books: books.slice( 0, MAX_BOOKS ).map( ( book ) => ( {
				id: this.ids[ book ],
				title: titles[ book ],
				authors: author.books[ book ].map( ( n ) => author.names[ n ] ),
				rating: ratings[ book ] / 4,
				ratingLabel: ratingLabels[ ratings[ book ] ],
			} ) ),
			// One letter says too little of a name.
			names: ( /^[a-z]$/i.test( text ) ? [] : FIELDS ).flatMap(
				( field ) => this.findNames( field, words )
			),
		};
	}

	private findNames( field: NameField, words: string[] ) {
		const { names, slugs, url } = this.catalogue[ field ];
		const scores = findAll( this.names[ field ], words );
		// Half a typed word is usually the start of a name with many books, so that counts for more than a whole word.
		scores.forEach( ( score, number ) =>
			scores.set( number, score + this.counts[ field ][ number ] )
		);

		return top( scores, MAX_NAMES ).map( ( number ) => ( {
			field,
			name: names[ number ],
			url: url.join(
				encodeURIComponent(
					slugs[ number ] ?? usualSlug( names[ number ] )
				)
			),
		} ) );
	}
}
