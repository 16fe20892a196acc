import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Site } from '../../tools/site';
import type { Measure } from './report';

const LIMIT_MB = 64;

/** How a request fared under the memory limit. */
export interface Peak {
	path: string;
	ms: number;
	/** 0 if it died before it could say. */
	megabytes: number;
	body: string;
	/** The first line that PHP logged, else the status if it is not 200, else empty. */
	error: string;
}

/** Makes a request under the memory limit. A failure is a result, and is taken out of PHP's log. */
export async function measurePeak(
	site: Site,
	path: string,
	headers: Record< string, string > = {},
	method = 'GET'
): Promise< Peak > {
	const peaksLog = join( site.wordpress, 'peaks.log' );
	const earlierLog = site.readDebugLog();
	writeFileSync( peaksLog, '' );

	const start = performance.now();
	const { status, body } = await fetch( site.url + path, {
		method,
		headers: { ...headers, 'X-Bench-Memory': String( LIMIT_MB ) },
	} )
		.then( async ( response ) => ( {
			status: response.status,
			body: await response.text(),
		} ) )
		.catch( () => ( { status: 0, body: '' } ) );
	const ms = performance.now() - start;

	const logged = site.readDebugLog().slice( earlierLog.length );
	writeFileSync( site.debugLog, earlierLog );
	const [ firstLine ] = logged.replace( /^\[.*?\] /, '' ).split( '\n' );
	const error = firstLine || ( status === 200 ? '' : `Status ${ status }` );

	// A redirect makes two.
	const peaks = readFileSync( peaksLog, 'utf8' ).split( ' ' ).map( Number );
	const megabytes = Math.max( ...peaks ) / 2 ** 20;
	return { path, ms, megabytes, body, error };
}

export const PEAK_HEADINGS = [ 'Time', 'Peak memory', 'Error' ];

export const peakCells = ( { path, ms, megabytes, error }: Peak ) => [
	path,
	`${ Math.round( ms ) } ms`,
	megabytes ? `${ Math.ceil( megabytes ) } MB` : '',
	error.slice( 0, 200 ),
];

/** A row with the highest peak, and the first request that failed. */
export function highestPeak( name: string, peaks: Peak[] ): Measure {
	const highest = Math.max( ...peaks.map( ( peak ) => peak.megabytes ) );
	const failed = peaks.filter( ( peak ) => peak.error );
	const errors = `${ failed.length } of ${ peaks.length } failed`;
	const first = failed[ 0 ]
		? `, first ${ failed[ 0 ].path }: ${ failed[ 0 ].error.slice( 0, 80 ) }`
		: '';

	return {
		name,
		figure: `${ Math.ceil( highest ) } MB (${ errors }${ first })`,
		target: `at most ${ LIMIT_MB } MB, and no error`,
		isMet: highest > 0 && highest <= LIMIT_MB && ! failed.length,
	};
}
