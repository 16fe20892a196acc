/**
 * A request of each kind, with the values that match the most books.
 */
import type { Library, Paths } from './library';
import { SORTS, STATUSES } from './queries';
import { LISTING, libraryRequests } from './sections/library';

const YEAR = new Date().getUTCFullYear();

const prefixed = ( prefix: string, ends: string[] ) =>
	ends.map( ( end ) => prefix + end );

export function publicPaths( library: Library, paths: Paths ): string[] {
	const { size, genres, shelves, books } = library;
	const deepPage = Math.floor( size / 20 );
	const filters = [
		'query-rating=1',
		'query-stars=4',
		'query-finished=any',
		`query-finished=${ YEAR }`,
		`query-category=${ genres[ 0 ] }`,
		`query-post_tag=${ shelves.slice( 0, 30 ).join() }`,
		`query-author=${ encodeURIComponent( books[ 0 ].author.split( ',' )[ 0 ] ) }`,
		...prefixed( 'query-status=', STATUSES ),
		...prefixed( 'query-sort=', SORTS ),
	];
	const searches = [
		'th',
		'the',
		'the+end+of+the+world',
		'charactres',
		'the&query-sort=title',
		`th&query-rating=1&query-category=${ genres[ 0 ] }`,
	];
	const restLists = [
		'per_page=100',
		'search=the',
		'reviewsOnly=true&orderby=title',
		'bookRating=1&bookRatingCompare=at-least',
		'bookStatus=read',
		`bookFinished=${ YEAR }`,
		...prefixed( 'preset=', [ 'best-of-year', 'recently-finished' ] ),
	];

	return [
		'/',
		'/?bench-magazine=1',
		...prefixed( '/?', filters ),
		...prefixed( '/?instant-search=', searches ),
		'/?instant-search=th&flyleaf-fragment=1',
		'/?s=the',
		...prefixed( `/page/${ deepPage }/`, [
			'',
			'?query-sort=title',
			'?instant-search=the',
		] ),
		paths.reviews[ 0 ],
		paths.category,
		paths.tag,
		paths.author,
		paths.series,
		...paths.indexes,
		paths.year,
		...paths.lists,
		...prefixed( '/feed/', [ '', '?query-rating=1', '?s=the' ] ),
		...prefixed( '/wp-sitemap', [
			'.xml',
			'-posts-post-1.xml',
			'-taxonomies-post_tag-1.xml',
			'-taxonomies-flyleaf_author-1.xml',
		] ),
		'/?flyleaf-catalogue=',
		...prefixed( '/?flyleaf-suggest=', [ 'th', 'the' ] ),
		...prefixed( '/wp-json/wp/v2/posts?', restLists ),
		...prefixed( '/wp-json/wp/v2/', [
			'search?search=the',
			'flyleaf_author',
			'flyleaf_series',
		] ),
	];
}

export function libraryPaths( library: Library ): string[] {
	const listings = [
		...libraryRequests( library ).map( ( [ , params ] ) => params ),
		'search=the&libraryOrderby=author',
		...prefixed( 'libraryOrderby=', [ 'series', 'finished', 'status' ] ),
		...prefixed( 'libraryFilters', [
			'[rating][empty]=true',
			'[author][contains]=a',
			'[length][max]=800',
			'[finished][min]=2000-01-01',
			'[status][in][]=read',
		] ),
		`categories=${ library.largestTerms.category }`,
		`tags=${ library.largestTerms.post_tag }`,
	];

	return [
		'/wp-admin/edit.php?page=flyleaf-library',
		...prefixed( `/?${ LISTING }&`, listings ),
		...prefixed( '/wp-json/flyleaf/v1/', [ 'terms', 'pages', 'imports' ] ),
	];
}
