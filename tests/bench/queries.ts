import type { Book, Library } from './library';
import { check } from './report';

type Filter =
	| 'rating'
	| 'category'
	| 'post_tag'
	| 'author'
	| 'series'
	| 'status'
	| 'sort';

export const STATUSES = [ 'read', 'to-read', 'reading', 'did-not-finish' ];
export const SORTS = [ 'title', 'rating', 'author', 'length', 'oldest' ];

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

/** Common words in the generated reviews, commonest first. See php/class-prose.php. */
const COMMON = (
	'the and of to in it is that was this but with for her she as book he on not his story you so have at are be they read from about one all an by ' +
	'what more like my there just or when who characters their had out up how really much time love would into first very life some than novel because world'
).split( ' ' );
const ENDINGS =
	'world war night story family plot series house year book'.split( ' ' );
const PREFIXES =
	'th st ha ma sh ch br tr gr pl wh cl dr fl ba ca da fa la pa ra sa ta wa bo co do lo mo no po ro de le me ne pe re se te'.split(
		' '
	);

/** How many sets of queries there are. */
export const MAX_SETS = 10;

// Takes items from all over a list, and others for each set.
function spread< Item >( items: Item[], count: number, set: number ): Item[] {
	const step = Math.floor( items.length / count );
	check( step > set, 'too few books to draw queries from' );
	return Array.from(
		{ length: count },
		( _, index ) => items[ index * step + set ]
	);
}

const uniqueBy = ( books: Book[], key: ( book: Book ) => string ) => [
	...new Map( books.map( ( book ) => [ key( book ), book ] ) ).values(),
];

/**
 * Draws queries from a site's own books and terms.
 *
 * @param library The smallest site. The others hold its reviews too.
 * @param set     Below MAX_SETS. Each set has the same kinds of query, and shares none with another.
 */
export function deriveQueries( library: Library, set = 0 ): Query[] {
	const { genres, shelves } = library;
	const plain = uniqueBy(
		library.books.filter(
			( book ) =>
				/^\p{L}+( \p{L}+){0,5}$/u.test( book.title ) &&
				/^\p{L}{3,}$/u.test( surname( book ) )
		),
		surname
	);
	const books = spread( plain, 12, set );
	const [ inSeries ] = spread(
		uniqueBy( plain, ( { series } ) => series ).filter(
			( book ) =>
				book.series &&
				! library.books.some( ( { title } ) => title === book.series )
		),
		1,
		set
	);
	const misspelt = ( word: ( book: Book ) => string ) =>
		spread(
			[ ...new Set( plain.map( word ) ) ].filter(
				( w ) => w.length > 6 && w[ 3 ] !== w[ 4 ]
			),
			2,
			set
		).map( swapLetters );
	const prefixes = spread( PREFIXES, 4, set );
	const [ commonest, , often, , , seldom ] = spread( COMMON, 6, set );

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
		prefix: prefixes,
		common: [
			commonest,
			often,
			seldom,
			`the end of the ${ ENDINGS[ set ] }`,
		],
		typo: [ ...misspelt( surname ), ...misspelt( longestWord ) ],
	};
	const narrowed: [ string, string, Query[ 'filters' ] ][] = [
		[ 'filter', '', { rating: `${ 4 - set / 4 }` } ],
		[
			'filter',
			'',
			{ category: genres[ 0 ], post_tag: shelves[ 1 + set ] },
		],
		[ 'filter', '', { author: firstAuthor( books[ 0 ] ) } ],
		[ 'filter', '', { series: inSeries.series } ],
		[ 'filter', seldom, { rating: '4', category: genres[ 1 ] } ],
		[
			'filter',
			prefixes[ 1 ],
			{ post_tag: `${ shelves[ 0 ] },${ shelves[ 9 ] }` },
		],
		[ 'sort', '', { rating: `${ 1 + set / 4 }`, sort: 'title' } ],
		[ 'sort', commonest, { sort: 'rating' } ],
		[ 'sort', often, { sort: 'length', category: genres[ 2 ] } ],
		[ 'sort', ENDINGS[ set ], { sort: 'oldest' } ],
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
