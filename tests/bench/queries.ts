import type { Book, Library } from './library';
import { check } from './report';

type Filter = 'rating' | 'category' | 'post_tag' | 'author' | 'series' | 'sort';

export interface Query {
	kind: string;
	text: string;
	filters: Partial< Record< Filter, string > >;
}

const wordsOf = ( text: string ) => text.toLowerCase().split( ' ' );

const firstAuthor = ( book: Book ) => book.author.split( ',' )[ 0 ];

const surname = ( book: Book ) => wordsOf( firstAuthor( book ) ).at( -1 ) ?? '';

const longestWord = ( book: Book ) =>
	wordsOf( book.title ).reduce( ( a, b ) => ( b.length > a.length ? b : a ) );

const swapLetters = ( word: string ) =>
	word.slice( 0, 3 ) + word[ 4 ] + word[ 3 ] + word.slice( 5 );

function spread< Item >( items: Item[], count: number ): Item[] {
	check( items.length >= count, 'too few books to draw queries from' );
	return Array.from(
		{ length: count },
		( _, index ) => items[ Math.floor( ( index * items.length ) / count ) ]
	);
}

/**
 * Draws queries from a site's own books and terms.
 *
 * @param library The smallest site. The others hold its reviews too.
 */
export function deriveQueries( library: Library ): Query[] {
	const { genres, shelves } = library;
	const plain = library.books.filter(
		( book ) =>
			/^\p{L}+( \p{L}+){0,5}$/u.test( book.title ) &&
			/^\p{L}{3,}$/u.test( surname( book ) )
	);
	const books = spread( plain, 12 );
	const [ inSeries ] = spread(
		plain.filter(
			( book ) =>
				book.series &&
				! plain.some( ( { title } ) => title === book.series )
		),
		1
	);
	const misspelt = ( word: ( book: Book ) => string ) =>
		spread(
			plain
				.map( word )
				.filter( ( w ) => w.length > 6 && w[ 3 ] !== w[ 4 ] ),
			2
		).map( swapLetters );

	const texts = {
		title: books.slice( 0, 5 ).map( ( book ) => book.title.toLowerCase() ),
		author: books
			.slice( 5, 9 )
			.map( ( book, index ) =>
				index % 2 ? surname( book ) : firstAuthor( book ).toLowerCase()
			),
		'across fields': books
			.slice( 9 )
			.map( ( book ) => `${ surname( book ) } ${ longestWord( book ) }` ),
		series: [ inSeries.series.toLowerCase() ],
		ISBN: [ books[ 0 ].isbn ],
		prefix: [ 'th', 'st', 'ha', 'ma' ],
		common: [ 'the', 'love', 'story', 'the end of the world' ],
		typo: [ ...misspelt( surname ), ...misspelt( longestWord ) ],
	};
	const narrowed: [ string, string, Query[ 'filters' ] ][] = [
		[ 'filter', '', { rating: '4' } ],
		[ 'filter', '', { category: genres[ 0 ], post_tag: shelves[ 1 ] } ],
		[ 'filter', '', { author: firstAuthor( books[ 0 ] ) } ],
		[ 'filter', '', { series: inSeries.series } ],
		[ 'filter', 'love', { rating: '4', category: genres[ 1 ] } ],
		[ 'filter', 'st', { post_tag: `${ shelves[ 0 ] },${ shelves[ 9 ] }` } ],
		[ 'sort', '', { sort: 'title' } ],
		[ 'sort', 'the', { sort: 'rating' } ],
		[ 'sort', 'story', { sort: 'length', category: genres[ 2 ] } ],
		[ 'sort', 'world', { sort: 'oldest' } ],
	];

	return [
		...Object.entries( texts ).flatMap( ( [ kind, list ] ) =>
			list.map( ( text ) => ( { kind, text, filters: {} } ) )
		),
		...narrowed.map( ( [ kind, text, filters ] ) => ( {
			kind,
			text,
			filters,
		} ) ),
	];
}

export const isOnlyText = ( query: Query ) =>
	Object.keys( query.filters ).length === 0;

export function describe( { text, filters }: Query ): string {
	return [ text, ...Object.entries( filters ).map( ( f ) => f.join( '=' ) ) ]
		.join( ' ' )
		.trim();
}
