import type { Browser, Page, ViewportSize } from '@playwright/test';
import { settle } from '../../visual/settle';
import { check } from '../report';
import type { Section } from '../section';

const SCREENS = {
	phone: { width: 360, height: 740 },
	desktop: { width: 1280, height: 800 },
};

/** For loading. Over bare loopback the fonts would arrive before the first paint, and never swap. */
const SLOW_4G = { latency: 150, megabits: 1.6 };
/** For typing. A browser excuses the new results only if they come within 500 ms of a key. */
const FAST_4G = { latency: 60, megabits: 9 };

interface LayoutShift extends PerformanceEntry {
	value: number;
	hadRecentInput: boolean;
}

async function throttle( page: Page ) {
	const devTools = await page.context().newCDPSession( page );
	await devTools.send( 'Network.enable' );
	return ( { latency, megabits }: typeof SLOW_4G ) =>
		devTools.send( 'Network.emulateNetworkConditions', {
			offline: false,
			latency,
			downloadThroughput: ( megabits * 1e6 ) / 8,
			uploadThroughput: -1,
		} );
}

/** Loads a page with an empty cache. */
async function openCold(
	browser: Browser,
	viewport: ViewportSize,
	url: string
) {
	const page = await browser.newPage( { viewport } );
	const setNetwork = await throttle( page );
	await setNetwork( SLOW_4G );
	const response = await page.goto( url );
	check( response?.ok(), `${ url } did not load` );
	await settle( page );
	await setNetwork( FAST_4G );
	return page;
}

async function search( page: Page, text: string ) {
	await page
		.locator( '.flyleaf-instant-search input[type=search]' )
		// Slow enough for the results to change after each key.
		.pressSequentially( text, { delay: 400 } );
	await page
		.locator( '.flyleaf-search-status', { hasText: `“${ text }”` } )
		.waitFor( { state: 'attached' } );
}

/** Adds up every shift since the page opened. */
async function totalShift( page: Page ): Promise< number > {
	await settle( page );
	await page.waitForTimeout( 500 );
	return page.evaluate( () => {
		const observer = new PerformanceObserver( () => {} );
		observer.observe( { type: 'layout-shift', buffered: true } );
		return ( observer.takeRecords() as LayoutShift[] )
			.filter( ( { hadRecentInput } ) => ! hadRecentInput )
			.reduce( ( sum, { value } ) => sum + value, 0 );
	} );
}

export const layout: Section = async ( { large, browser, detail } ) => {
	const { url } = large.site;
	const shifts: [ string, number ][] = [];

	for ( const [ name, screen ] of Object.entries( SCREENS ) ) {
		const home = await openCold( await browser(), screen, url );
		shifts.push( [ `Home, ${ name }`, await totalShift( home ) ] );
		await search( home, 'novel' );
		shifts.push( [
			`Home and a search, ${ name }`,
			await totalShift( home ),
		] );
		await home.close();

		const review = await openCold(
			await browser(),
			screen,
			url + large.reviewPath
		);
		shifts.push( [ `A review, ${ name }`, await totalShift( review ) ] );
		await review.close();
	}

	detail(
		[ 'Visit', 'Layout shift' ],
		shifts.map( ( [ visit, shift ] ) => [ visit, shift.toFixed( 4 ) ] )
	);
	const worst = Math.max( ...shifts.map( ( [ , shift ] ) => shift ) );
	return [
		{
			name: 'Layout shift, worst visit',
			figure: worst.toFixed( 3 ),
			target: 'under 0.02',
			isMet: worst < 0.02,
		},
	];
};
