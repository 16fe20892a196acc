import { addPages, changeReview, type Library } from '../library';
import { check, formatCount, formatMs, median, ratio } from '../report';
import { rotate, timeRequest } from '../requests';
import type { Section } from '../section';

/** One kind of page, and its times. */
interface Lane {
	name: string;
	library: Library;
	/** They take turns. */
	paths: string[];
	/** What the page must contain, or null for Twenty Twenty-Four's. */
	sign: RegExp | null;
	times: number[];
	cards: number[];
}

const TURNS_PER_ROUND = 20;
const CHANGES_PER_ROUND = 3;

const GRID = /flyleaf-book-tile/;
const MAGAZINE = /Currently reading.*Five-star books.*flyleaf-book-tile/s;
const RELATED = /Rest of this series.*flyleaf-book-tile/s;

async function visit( lane: Lane, turn: number ) {
	const { library, paths, sign } = lane;
	const url = library.site.url + paths[ turn % paths.length ];
	const { ms, body, cards } = await timeRequest(
		url,
		sign ? {} : { 'X-Bench-Parent': '1' }
	);

	check(
		body.includes( 'wp-child-theme-' ) === !! sign,
		`${ url } has the wrong theme`
	);
	check(
		sign?.test( body.slice( body.indexOf( '<main' ) ) ) ?? true,
		`${ url } is not ${ lane.name }`
	);
	lane.times.push( ms );
	lane.cards.push( cards.length );
}

export const pages: Section = async ( { large, small, rounds, detail } ) => {
	const paths = await addPages( large );
	check( paths.reviews.length, 'no review has an author and a series' );
	const lane = (
		name: string,
		list: string[],
		sign: RegExp | null,
		library = large
	): Lane => ( { name, library, paths: list, sign, times: [], cards: [] } );

	const parent = {
		post: lane( 'the parent’s post', paths.reviews, null ),
		home: lane( 'the parent’s home', [ '/' ], null ),
		category: lane( 'the parent’s category', [ paths.category ], null ),
	};
	const theme = {
		review: lane( 'a review', paths.reviews, RELATED ),
		home: lane( 'the home page', [ '/' ], GRID ),
		magazine: lane(
			'the Magazine home',
			[ '/?bench-magazine=1' ],
			MAGAZINE
		),
		category: lane( 'a category', [ paths.category ], GRID ),
		author: lane( 'an author', [ paths.author ], GRID ),
	};
	// The same reviews on both sites. Those of the small one have other books on the large one too.
	const shared = small && ( await addPages( small ) ).reviews;
	const bySize = shared
		? [ large, small ].map( ( library ) =>
				lane( 'a review on both sites', shared, RELATED, library )
			)
		: [];
	const lanes = [
		...Object.values( parent ),
		...Object.values( theme ),
		...bySize,
	];

	// The first round warms up.
	for (
		let turn = -TURNS_PER_ROUND;
		turn < rounds * TURNS_PER_ROUND;
		turn++
	) {
		for ( const each of rotate( lanes, turn + TURNS_PER_ROUND ) ) {
			await visit(
				turn < 0 ? { ...each, times: [] } : each,
				turn + TURNS_PER_ROUND
			);
		}
	}

	const baseline = lane(
		'the parent’s home, between changes',
		[ '/' ],
		null
	);
	const indexes = paths.indexes.map( ( path ) =>
		lane( path, [ path ], /flyleaf-index__book/ )
	);
	const year = lane(
		'Year in books',
		[ paths.year ],
		/flyleaf-chart.*wp-block-post /s
	);
	for ( let turn = 0; turn < rounds * CHANGES_PER_ROUND; turn++ ) {
		for ( const each of [ ...indexes, year ] ) {
			await changeReview( large );
			for ( const next of rotate( [ each, baseline ], turn ) ) {
				await visit( next, 0 );
			}
		}
	}

	detail(
		[ 'Page', 'Reviews', 'Median', 'Posts shown, median' ],
		[ ...lanes, baseline, ...indexes, year ].map( ( each ) => [
			each.name,
			formatCount( each.library.size ),
			formatMs( median( each.times ) ),
			median( each.cards ),
		] )
	);

	const compare = ( name: string, one: Lane, base: Lane, most: number ) =>
		ratio( name, median( one.times ), median( base.times ), most );
	const [ slowestIndex ] = indexes.toSorted(
		( a, b ) => median( b.times ) - median( a.times )
	);
	return [
		compare(
			'A review ÷ the parent’s single post',
			theme.review,
			parent.post,
			1.5
		),
		compare( 'Home ÷ the parent’s home', theme.home, parent.home, 1 ),
		compare(
			'The Magazine home ÷ the parent’s home',
			theme.magazine,
			parent.home,
			1.3
		),
		compare(
			'A category ÷ the parent’s category',
			theme.category,
			parent.category,
			1.1
		),
		compare(
			'An author ÷ the parent’s category',
			theme.author,
			parent.category,
			1.1
		),
		...( small
			? [
					compare(
						`A review at ${ formatCount( large.size ) } reviews ÷ at ${ formatCount( small.size ) }`,
						bySize[ 0 ],
						bySize[ 1 ],
						1.15
					),
				]
			: [] ),
		compare(
			'The slowest Index after a change ÷ the parent’s home',
			slowestIndex,
			baseline,
			1.5
		),
		compare(
			'Year in books after a change ÷ the parent’s home',
			year,
			baseline,
			1.5
		),
	];
};
