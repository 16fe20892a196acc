import { gzipSync } from 'node:zlib';
import type { Page, Response } from '@playwright/test';
import { typeSearch } from '../browser';
import { check, formatCount } from '../report';
import { ask } from '../requests';
import type { Section } from '../section';

/** The gzipped size of each of the theme's scripts that a visit loads. */
async function weigh( page: Page, visit: () => Promise< unknown > ) {
	const responses: Response[] = [];
	page.on( 'response', ( response ) => responses.push( response ) );
	await visit();

	const sizes = new Map< string, number >();
	for ( const response of responses ) {
		const file = response
			.url()
			.match( /\/themes\/flyleaf\/([^?]+\.m?js)(\?|$)/ );
		if ( file ) {
			sizes.set( file[ 1 ], gzipSync( await response.body() ).length );
		}
	}
	await page.close();
	return sizes;
}

export const scripts: Section = async ( { large, browser, detail } ) => {
	const query = { kind: 'common', text: 'novel', filters: {} };
	const { cards } = await ask( large, 'page', query );

	const home = await ( await browser() ).newPage();
	const live = await weigh( home, async () => {
		await home.goto( large.site.url );
		await typeSearch( home, query.text, cards );
	} );
	check( live.size, 'the home page loaded none of the theme’s scripts' );

	const review = await ( await browser() ).newPage();
	const still = await weigh( review, async () => {
		const response = await review.goto( large.site.url + large.reviewPath );
		check( response?.ok(), 'the review did not load' );
	} );

	detail( [ 'Script', 'Bytes, gzipped' ], [ ...live, ...still ] );
	const bytes = [ ...live.values() ].reduce( ( sum, size ) => sum + size );
	return [
		{
			name: 'The theme’s JavaScript after a search, gzipped',
			figure: `${ formatCount( bytes ) } bytes`,
			target: 'under 6,000 bytes',
			isMet: bytes < 6000,
		},
		{
			name: 'The theme’s scripts on a page with no instant search or filters',
			figure: String( still.size ),
			target: 'none',
			isMet: still.size === 0,
		},
	];
};
