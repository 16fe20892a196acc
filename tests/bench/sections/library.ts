import type { Library } from '../library';
import { check, formatMs, median } from '../report';
import type { Section } from '../section';

const TARGET_MS = 500;

// What the screen always sends.
const LISTING =
	'rest_route=/wp/v2/posts&context=edit&library=true&per_page=20&status=publish,future,draft,pending,private' +
	'&_fields=id,title.raw,status,date,link,featured_media,meta,flyleaf_can,flyleaf_thumbnail';

function requests( { books: [ book ], size }: Library ) {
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

async function logIn( { site }: Library ) {
	const response = await fetch( `${ site.url }/wp-login.php`, {
		method: 'POST',
		body: new URLSearchParams( { log: 'admin', pwd: 'password' } ),
		redirect: 'manual',
	} );
	const cookie = response.headers
		.getSetCookie()
		.map( ( header ) => header.split( ';' )[ 0 ] )
		.join( '; ' );
	const nonce = await fetch(
		`${ site.url }/wp-admin/admin-ajax.php?action=rest-nonce`,
		{ headers: { cookie } }
	);
	return { cookie, 'X-WP-Nonce': await nonce.text() };
}

// The median time of each request.
async function measure( large: Library, rounds: number ) {
	const headers = await logIn( large );
	const medians: number[] = [];

	for ( const [ name, params ] of requests( large ) ) {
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

// Past the hooks, so that the index is as it was once the status is put back.
function changeStatus( { site }: Library, from: string, to: string ) {
	return site.runPhp(
		`global $wpdb; $wpdb->update( $wpdb->posts, array( 'post_status' => '${ to }' ), array( 'post_type' => 'post', 'post_status' => '${ from }' ) );`
	);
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
		requests( large ).map( ( [ name ], index ) => [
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
