import { prepare, type Library } from '../library';
import { check, formatMs, median } from '../report';
import { logIn } from '../requests';
import type { Section } from '../section';

const TARGET_MS = 500;

// What the screen always sends.
export const LISTING =
	'rest_route=/wp/v2/posts&context=edit&library=true&per_page=20&status=publish,future,draft,pending,private' +
	'&_fields=id,title.raw,status,date,link,featured_media,meta,flyleaf_can,flyleaf_thumbnail';

export function libraryRequests( { books: [ book ], size }: Library ) {
	const search = ( text: string ) => `search=${ encodeURIComponent( text ) }`;

	return Object.entries( {
		'First page': '',
		'Last page': `offset=${ size - 20 }`,
		'Search for a title': search( book.title ),
		'Search for an author': search( book.author ),
		'Search for one letter': search( 'a' ),
		'Five stars': 'libraryFilters[rating][min]=5',
		'Missing cover': 'libraryCover=false',
		'By title': 'orderby=title&order=asc',
		'By author': 'libraryOrderby=author&order=asc',
		'By rating': 'libraryOrderby=rating',
	} );
}

// The median time of each request.
async function measure( large: Library, rounds: number ) {
	const headers = await logIn( large.site );
	const medians: number[] = [];

	for ( const [ name, params ] of libraryRequests( large ) ) {
		const url = `${ large.site.url }/?${ LISTING }&${ params }`;
		const times: number[] = [];
		for ( let round = 0; round < rounds; round++ ) {
			const start = performance.now();
			const rows = await ( await fetch( url, { headers } ) ).json();
			times.push( performance.now() - start );
			check( rows.length > 0, `"${ name }" listed no reviews` );
		}
		medians.push( median( times ) );
	}
	return medians;
}

// Past the hooks, which would take minutes.
async function changeStatus( { site }: Library, from: string, to: string ) {
	await site.runPhp(
		`global $wpdb; $wpdb->update( $wpdb->posts, array( 'post_status' => '${ to }' ), array( 'post_type' => 'post', 'post_status' => '${ from }' ) );`
	);
	await prepare( site, { rebuild: true } );
}

/** Drafts are measured too: an import makes thousands, and the index holds none. */
export const library: Section = async ( { large, rounds, detail } ) => {
	const published = await measure( large, rounds );
	await changeStatus( large, 'publish', 'pending' );
	const drafts = await measure( large, rounds ).finally( () =>
		changeStatus( large, 'pending', 'publish' )
	);

	detail(
		[ 'Library request', 'Published', 'Unpublished' ],
		libraryRequests( large ).map( ( [ name ], index ) => [
			name,
			formatMs( published[ index ] ),
			formatMs( drafts[ index ] ),
		] )
	);
	return Object.entries( { published, unpublished: drafts } ).map(
		( [ kind, medians ] ) => ( {
			name: `Slowest Library request, all ${ kind }, median`,
			figure: formatMs( Math.max( ...medians ) ),
			target: `under ${ TARGET_MS } ms`,
			isMet: Math.max( ...medians ) < TARGET_MS,
		} )
	);
};
