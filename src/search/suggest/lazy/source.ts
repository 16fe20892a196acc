/**
 * Where suggestions come from: the catalogue if it is here, or else the server.
 */
import { normalizeIsbn } from '../../../book/model/isbn';
import type { Catalogue, ServerAnswer } from '../engine/catalogue';
import { Library, type Suggestions } from '../engine/library';
import type { Config } from './box';
import { homeUrl } from './options';

/** Longer than the gap between a typist's keys, since each request starts WordPress. */
const PAUSE = 250;

/** `CATALOGUE_SECONDS` in catalogue-cache.php, in milliseconds. */
const LIFETIME = 15 * 60 * 1000;

let library: Library | undefined;
let loading: Promise< boolean > | undefined;
let latest = 0;
let expires = 0;
const answers = new Map< string, Promise< Suggestions | undefined > >();

// A page may stay open for days, while a review is made private. A timer would not run while the device sleeps.
function forgetIfExpired() {
	if ( Date.now() >= expires ) {
		expires = Date.now() + LIFETIME;
		library = loading = undefined;
		answers.clear();
	}
}

async function fetchJson< Body >( url: string ): Promise< Body > {
	const response = await fetch( url );
	if ( ! response.ok ) {
		throw new Error( response.statusText );
	}
	return response.json();
}

/**
 * Loads the catalogue once. After a failure, or once it has expired, the next focus tries again.
 *
 * @param config The store's settings.
 * @return Whether it can be searched.
 */
export function loadCatalogue( config: Config ) {
	forgetIfExpired();
	// Null means too many reviews, and false that another request is building it.
	return ( loading ??= fetchJson< Catalogue | null | false >(
		config.catalogueUrl
	)
		.then( async ( catalogue ) => {
			if ( catalogue === false ) {
				loading = undefined;
			} else if (
				catalogue &&
				// A member may see reviews that the shared catalogue leaves out.
				! ( catalogue.hasHidden && config.isLoggedIn )
			) {
				library = await Library.open( catalogue );
			}
			return !! library;
		} )
		.catch( () => {
			loading = undefined;
			return false;
		} ) );
}

// The catalogue has no ISBNs.
export function fromCatalogue( text: string ) {
	latest++;
	forgetIfExpired();
	return normalizeIsbn( text ) ? undefined : library?.suggest( text );
}

/**
 * Asks the server once the visitor pauses.
 *
 * @param text   What was typed.
 * @param config The store's settings.
 * @return Undefined if the request failed, and null if a later search replaced it.
 */
export async function askServer( text: string, config: Config ) {
	const turn = latest;
	if ( ! answers.has( text ) ) {
		await new Promise( ( done ) => setTimeout( done, PAUSE ) );
		if ( turn !== latest ) {
			return null;
		}
		answers.set( text, request( text, config ) );
	}
	const answer = await answers.get( text );
	return turn === latest ? answer : null;
}

async function request( text: string, config: Config ) {
	try {
		const answer = await fetchJson< ServerAnswer >(
			homeUrl( config, 'flyleaf-suggest', text )
		);
		return ( await Library.open( answer ) ).describe( text, {
			...answer,
			books: answer.ids.map( ( _, book ) => book ),
		} );
	} catch {
		answers.delete( text );
	}
}
