import type { Browser } from '@playwright/test';
import { typeSearch } from '../browser';
import { isOnlyText, type Query } from '../queries';
import { formatMs, median, type Measure } from '../report';
import { ask } from '../requests';
import type { Section } from '../section';

const WARM_UP: Query = { kind: 'common', text: 'novel', filters: {} };

const SLOW_SEARCHES = 5;
const SLOW_ANSWER = 400;
const SLOW_KEYS = 180;

// Types each text on a fresh page whose answers are slow, then a word more, and deletes that again.
async function countRequests(
	browser: Browser,
	url: string,
	queries: Query[]
): Promise< Measure[] > {
	let keys = 0;
	let requests = 0;
	let whileTyping = 0;
	let deleting = 0;
	for ( const { text } of queries ) {
		const page = await browser.newPage();
		await page.route( /flyleaf-fragment/, async ( route ) => {
			requests++;
			const [ response ] = await Promise.all( [
				route.fetch(),
				page.waitForTimeout( SLOW_ANSWER ),
			] );
			await route.fulfill( { response } );
		} );
		await page.goto( url );
		const box = page.locator(
			'.flyleaf-instant-search input[type=search]'
		);
		const shown = ( wanted: string ) =>
			page.waitForURL(
				( { searchParams } ) =>
					searchParams.get( 'instant-search' ) === wanted
			);

		requests = 0;
		await box.pressSequentially( text, { delay: SLOW_KEYS } );
		await shown( text );
		keys += text.length;
		whileTyping += requests;

		await box.pressSequentially( ' end', { delay: SLOW_KEYS } );
		await shown( `${ text } end` );
		requests = 0;
		for ( let left = 4; left; left-- ) {
			await box.press( 'Backspace', { delay: SLOW_KEYS } );
		}
		await shown( text );
		deleting += requests;
		await page.close();
	}

	return [
		{
			name: `Requests for each three keys, when answers take ${ SLOW_ANSWER } ms`,
			figure: `${ ( ( 3 * whileTyping ) / keys ).toFixed( 2 ) } (${ whileTyping } for ${ keys } keys)`,
			target: 'at most 1',
			isMet: 3 * whileTyping <= keys,
		},
		{
			name: 'Requests while deleting back to answered text',
			figure: String( deleting ),
			target: 'none',
			isMet: deleting === 0,
		},
	];
}

export const typing: Section = async ( {
	large,
	queries,
	browser,
	detail,
} ) => {
	// Shortest first and once each, so that the browser has never seen an answer before.
	const typed = queries
		.filter( isOnlyText )
		// A correction's status names other text, and Playwright has keys for ASCII only.
		.filter(
			( { kind, text } ) => kind !== 'typo' && /[a-z\d]$/.test( text )
		)
		.sort( ( a, b ) => a.text.length - b.text.length );

	const page = await ( await browser() ).newPage();
	await page.goto( large.site.url );
	const time = async ( query: Query ) =>
		typeSearch(
			page,
			query.text,
			( await ask( large, 'page', query ) ).cards
		);

	await time( WARM_UP );
	const times: number[] = [];
	for ( const query of typed ) {
		times.push( await time( query ) );
	}
	await page.close();

	detail(
		[ 'Typed', 'Last key to paint' ],
		typed.map( ( { text }, index ) => [ text, formatMs( times[ index ] ) ] )
	);
	return [
		{
			name: 'Last keystroke to new results on screen, median',
			figure: formatMs( median( times ) ),
			target: 'at most 150 ms',
			isMet: median( times ) <= 150,
		},
		...( await countRequests(
			await browser(),
			large.site.url,
			typed.slice( -SLOW_SEARCHES )
		) ),
	];
};
