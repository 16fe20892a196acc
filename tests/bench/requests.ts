import type { Site } from '../../tools/site';
import type { Library } from './library';
import type { Query } from './queries';
import { check } from './report';

/** Core's search as a whole page, the theme's instant response, or the theme's whole page. */
export type Side = 'core' | 'instant' | 'page';

export interface Answer {
	ms: number;
	body: string;
	/** The posts shown, in order. */
	cards: string[];
}

/** From php/plugin.php. */
export interface Probe {
	statements: string[];
	indexTable: string;
	found: number;
	isProduction: boolean;
}

/** A POST builds a part of the index. */
export const BUILD_ROUTE = '/wp-json/flyleaf/v1/search-index';

function urlOf( { site }: Library, side: Side, query: Query ): string {
	const params = new URLSearchParams();
	if ( side === 'core' ) {
		params.set( 's', query.text );
	} else if ( query.text ) {
		params.set( 'instant-search', query.text );
	}
	for ( const [ name, value ] of Object.entries( query.filters ) ) {
		params.set( `query-${ name }`, value );
	}
	if ( side === 'instant' ) {
		params.set( 'flyleaf-fragment', '1' );
	}
	return `${ site.url }/?${ params }`;
}

/** Lets requests take turns at going first. */
export function rotate< Item >( items: Item[], turn: number ): Item[] {
	const first = turn % items.length;
	return [ ...items.slice( first ), ...items.slice( 0, first ) ];
}

/** Makes a request, timed to its last byte. */
export async function timeRequest(
	url: string,
	headers: Record< string, string > = {}
): Promise< Answer > {
	const start = performance.now();
	const response = await fetch( url, { redirect: 'manual', headers } );
	const body = await response.text();
	const ms = performance.now() - start;

	check( response.status === 200, `${ url } answered ${ response.status }` );
	const cards = body.match( /(?<=wp-block-post post-)\d+/g ) ?? [];
	return { ms, body, cards };
}

/** Times a search. */
export async function ask(
	library: Library,
	side: Side,
	query: Query,
	headers: Record< string, string > = {}
): Promise< Answer > {
	const url = urlOf( library, side, query );
	const answer = await timeRequest( url, {
		...headers,
		...( side === 'core' && { 'X-Bench-Core': '1' } ),
	} );

	check(
		answer.body.includes( '<footer' ) === ( side !== 'instant' ),
		`${ url } is ${ side === 'instant' ? 'a' : 'not a' } whole page`
	);
	return answer;
}

/** Makes a request that also reports how it was answered. Its time means nothing. */
export async function probe(
	library: Library,
	side: Side,
	query: Query,
	headers: Record< string, string > = {}
): Promise< Answer & Probe > {
	const answer = await ask( library, side, query, {
		...headers,
		'X-Bench-Probe': '1',
	} );
	const [ body, json ] = answer.body.split( '\nbench-probe:' );
	check( json, 'the benchmark’s plugin did not run' );
	const report: Probe = JSON.parse( json );
	check(
		report.isProduction,
		'PHP needs OPcache without revalidation, and no persistent object cache'
	);
	return { ...answer, ...report, body };
}

/** Gives the headers of the administrator's requests. */
export async function logIn( site: Site ) {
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
