import { gzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import { isOnlyText } from '../queries';
import { check, formatCount, formatMs, median, percentile } from '../report';
import type { Section } from '../section';

const LATENCY = 150;
const KEY_INTERVAL = 60;

/** An event of Chromium's trace. Times are in microseconds. */
interface TraceEvent {
	name: string;
	pid: number;
	tid: number;
	ts: number;
	dur?: number;
	args?: { data?: { type?: string } };
}

// Runs some steps, and returns the tasks of the page's main thread and when each key was pressed and each frame was done, in milliseconds.
async function trace( page: Page, steps: () => Promise< unknown > ) {
	const browser = page.context().browser()!;
	await browser.startTracing( page, {
		categories: [
			'devtools.timeline',
			'disabled-by-default-devtools.timeline',
		],
	} );
	await steps();
	const events: TraceEvent[] = JSON.parse(
		( await browser.stopTracing() ).toString()
	).traceEvents;

	const first = events.find( ( { args } ) => args?.data?.type === 'keydown' );
	check( first, 'the trace has no key' );
	const main = events.filter(
		( { pid, tid } ) => pid === first.pid && tid === first.tid
	);
	const times = ( wanted: string ) =>
		main
			.filter(
				( { name, args } ) =>
					wanted ===
					( name === 'EventDispatch' ? args?.data?.type : name )
			)
			.map( ( { ts } ) => ts / 1000 )
			.sort( ( a, b ) => a - b );

	return {
		keys: times( 'keydown' ),
		inputs: times( 'input' ),
		frames: times( 'Commit' ),
		tasks: main
			.filter( ( { name } ) => name === 'RunTask' )
			.map( ( { ts, dur = 0 } ) => ( {
				start: ts / 1000,
				end: ( ts + dur ) / 1000,
				ms: dur / 1000,
			} ) ),
	};
}

export const suggesting: Section = async ( {
	large,
	small,
	queries,
	browser,
	detail,
} ) => {
	const page = await ( await browser() ).newPage();
	const network = await page.context().newCDPSession( page );
	await network.send( 'Network.emulateNetworkConditions', {
		offline: false,
		latency: LATENCY,
		downloadThroughput: -1,
		uploadThroughput: -1,
	} );
	await page.goto( large.site.url + large.reviewPath, {
		waitUntil: 'networkidle',
	} );
	const box = page.getByRole( 'combobox' );

	const loading = await trace( page, async () => {
		const catalogue = page.waitForResponse( /flyleaf-catalogue/ );
		await page.keyboard.press( '/' );
		await ( await catalogue ).finished();
		// Indexing has no signal of its own. If this were too short, the keys below would send requests.
		await page.waitForTimeout( 3000 );
	} );

	let requests = 0;
	page.on(
		'request',
		( request ) =>
			( requests += Number( request.resourceType() === 'fetch' ) )
	);
	// Only the server knows ISBNs, and Playwright has keys for ASCII only.
	const texts = queries
		.filter( ( query ) => isOnlyText( query ) && query.kind !== 'ISBN' )
		.map( ( { text } ) => text )
		.filter( ( text ) => /^[ -~]+$/.test( text ) );

	const work: number[] = [];
	for ( const text of texts ) {
		await box.fill( '' );
		const { keys, inputs, frames, tasks } = await trace( page, async () => {
			await page.keyboard.type( text, { delay: KEY_INTERVAL } );
			await page.waitForTimeout( KEY_INTERVAL );
		} );
		check(
			await page.locator( '[data-kind=book]' ).count(),
			`"${ text }" suggests no book`
		);
		for ( const key of keys ) {
			// All that the thread does until the next frame is done: editing, searching, updating the list, layout and paint.
			const changed = inputs.find( ( time ) => time > key ) ?? Infinity;
			const painted =
				frames.find( ( time ) => time > changed ) ?? Infinity;
			work.push(
				tasks
					.filter(
						( { start, end } ) => end > key && start < painted
					)
					.reduce( ( sum, { ms } ) => sum + ms, 0 )
			);
		}
	}
	await page.close();

	const sizes = [];
	for ( const { site, size, publicCount } of small
		? [ large, small ]
		: [ large ] ) {
		const json = await (
			await fetch( `${ site.url }/?flyleaf-catalogue=` )
		).text();
		check(
			JSON.parse( json ).titles.length >= publicCount,
			'the catalogue lacks books'
		);
		sizes.push( { size, bytes: gzipSync( json ).length } );
	}
	detail(
		[ 'Reviews', 'Catalogue, gzipped' ],
		sizes.map( ( { size, bytes } ) => [ size, bytes ] )
	);

	const p95 = percentile( work, 0.95 );
	const perThousand = Math.round(
		Math.max(
			...sizes.map( ( { size, bytes } ) => ( bytes * 1000 ) / size )
		)
	);
	const longest = Math.max( ...loading.tasks.map( ( { ms } ) => ms ) );
	return [
		{
			name: 'Work from a key to painted suggestions, p95',
			figure: `${ formatMs( p95 ) } (median ${ formatMs( median( work ) ) })`,
			target: 'at most 16 ms',
			isMet: p95 <= 16,
		},
		{
			name: 'Requests for suggestions once the catalogue is there',
			figure: `${ requests } for ${ work.length } keys`,
			target: 'none',
			isMet: requests === 0,
		},
		{
			name: 'Catalogue for each 1,000 reviews, gzipped, worse site',
			figure: `${ formatCount( perThousand ) } bytes`,
			target: 'at most 35,000 bytes',
			isMet: perThousand <= 35000,
		},
		{
			name: 'Longest task while the catalogue loads',
			figure: formatMs( longest ),
			target: 'at most 100 ms',
			isMet: longest <= 100,
		},
	];
};
